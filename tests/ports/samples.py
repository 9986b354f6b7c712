"""Sentences with known readings."""

RAIN = "[ TOP: h0 RELS: < [ _rain_v_1 LBL: h1 ARG0: e2 ] > HCONS: < h0 qeq h1 > ]\n"

# Letters of two, three and four bytes.
FOREIGN_WORD = "_é雨𠮷_v_1"
FOREIGN = RAIN.replace("_rain_v_1", FOREIGN_WORD)

EVERY_DOG = """\
_every_q(x3, _dog_n_1(x3), _a_q(x8, _cat_n_1(x8), _chase_v_1(e2, x3, x8)))
_a_q(x8, _cat_n_1(x8), _every_q(x3, _dog_n_1(x3), _chase_v_1(e2, x3, x8)))
"""
