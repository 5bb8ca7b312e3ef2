"""Words in messages, the same in the window, the terminal and the report."""


def capitalised(text: str) -> str:
    """The text with a capital first letter. Unlike `str.capitalize`, it leaves the rest as it is."""
    return text[:1].upper() + text[1:]


def counted(count: int, noun: str) -> str:
    """A count with its noun, such as "1 plate" or "3 plates"."""
    return f"{count} {noun}{'' if count == 1 else 's'}"
