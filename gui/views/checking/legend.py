"""Names the marks that the editor puts on a work's numbers, and shows a key to them."""

from html import escape

from PySide6.QtCore import QCoreApplication

from gui.common.style.look import Look


def mark_names() -> dict[str, str]:
    return {
        "right": QCoreApplication.translate("CheckingWindow", "correct"),
        "wrong": QCoreApplication.translate("CheckingWindow", "wrong"),
        "follows": QCoreApplication.translate("CheckingWindow", "follows from an earlier slip"),
        "unread": QCoreApplication.translate("CheckingWindow", "not understood"),
    }


def legend_html(look: Look) -> str:
    """Write each mark's name in that mark's style."""
    styles = {
        "right": f"color: {look.good}; text-decoration: underline",
        "wrong": f"color: {look.paper}; background: {look.bad}",
        "follows": f"color: {look.gold_ink}",
        "unread": f"color: {look.muted}",
    }
    names = mark_names()
    names["follows"] = f"∿ {names['follows']}"
    return " &nbsp; ".join(
        f'<span style="{style}">{escape(names[mark])}</span>' for mark, style in styles.items()
    )
