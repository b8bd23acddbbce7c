"""What a small job may weigh."""

import stanchion


def test_a_mezzanine_of_one_panel_weighs_no_more_than_110_kg_a_square_metre():
    keys = {"spans": [6000], "bays": [4000], "level": 3000, "live_load": 4, "steel": "С255"}
    result = stanchion.check({"platform": keys})
    assert result.ok
    assert sum(member.mass_kg * member.count for member in result.members) <= 110 * 6 * 4
