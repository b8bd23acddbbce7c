"""The design methods for a base belong here, one for each family of codes. A code names its own in ``base_method``."""

from stanchion.calc.joints.base.layout import PlateMethod
from stanchion.calc.joints.base.methods.components import Components
from stanchion.calc.joints.base.methods.rigid_plate import RigidPlate

METHODS: dict[str, PlateMethod] = {"rigid plate": RigidPlate(), "components": Components()}
