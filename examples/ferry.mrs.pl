% Every passenger boarded a ferry. In the style of the English Resource Grammar of 2006.
psoa(h1, e2,
  [rel('prpstn_m', h1, [attrval('ARG0', e2), attrval('MARG', h3)]),
   rel('_every_q', h4, [attrval('ARG0', x5), attrval('RSTR', h6), attrval('BODY', h7)]),
   rel('_passenger_n_1', h8, [attrval('ARG0', x5)]),
   rel('_board_v_1', h9, [attrval('ARG0', e2), attrval('ARG1', x5), attrval('ARG2', x10)]),
   rel('_a_q', h11, [attrval('ARG0', x10), attrval('RSTR', h12), attrval('BODY', h13)]),
   rel('_ferry_n_1', h14, [attrval('ARG0', x10)])],
  hcons([qeq(h3, h9), qeq(h6, h8), qeq(h12, h14)]))
