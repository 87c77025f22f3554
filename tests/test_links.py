"""Every relative link of the README, the docs and the manual leads somewhere."""

import re

from environment import ROOT

HELP = ROOT / "resources" / "help"
PAGES = sorted([*ROOT.glob("*.md"), *ROOT.glob("docs/*.md"), *HELP.glob("*/*.md")])


def prose(page):
    return re.sub(r"^```.*?^```", "", page.read_text("utf-8"), flags=re.DOTALL | re.MULTILINE)


def anchors(page):
    headings = re.findall(r"^#+ (.+)", prose(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


def links(page):
    found = re.findall(r"\]\(([^\s)]+)\)", re.sub(r"`[^`]+`", "", prose(page)))
    return [link for link in found if "://" not in link]


def leads_somewhere(page, link):
    path, _, anchor = link.partition("#")
    target = page.parent / path if path else page
    return target.exists() and (not anchor or anchor in anchors(target))


def test_no_link_is_broken():
    found = [(page, link) for page in PAGES for link in links(page)]
    assert len(found) > len(PAGES)
    assert [each for each in found if not leads_somewhere(*each)] == []
