"""What is wrong with an input."""

from dataclasses import dataclass

from stanchion.calc.wording import Text

KeyPath = tuple[str | int, ...]


class Refusal(ValueError):
    """Raised by a validator; the reader of the file adds where it happened."""

    def __init__(self, reason: Text) -> None:
        super().__init__(reason)
        self.reason = reason

    def __str__(self) -> str:
        return self.reason.say("en")


@dataclass(frozen=True)
class Problem:
    key: KeyPath
    """The path to the key inside its column, such as ("section", "tf")."""
    reason: Text
    """The message, which names the cause and what would be accepted."""
