"""One method of design for each family of codes; a code names its own in ``base_method``."""

from stanchion.calc.joints.base.methods.components import Components
from stanchion.calc.joints.base.methods.method import Method
from stanchion.calc.joints.base.methods.rigid_plate import RigidPlate

METHODS: dict[str, Method] = {"rigid plate": RigidPlate(), "components": Components()}
