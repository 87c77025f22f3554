"""Prices each habit and slip in the digits that an account must explain to be worth it."""

from dataclasses import replace
from typing import Any

from engine.marking.replaying.accounts import Account

HABIT = 0.6
ROUNDING = 1.5
SIDE = 3.4
SLIP = 4.6
FITTED = 3.0
"""This is added where a slip is fitted to the work, and so explains some digits by design."""
SLACK = 12.0


def with_fields(account: Account, cost: float, **fields: Any) -> Account:
    """Return the account with other values in these fields, at this further cost."""
    return replace(account, cost=account.cost + cost, **fields)
