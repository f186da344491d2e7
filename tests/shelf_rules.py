"""A small edition on another subject, for the tests of the commands and of browsing."""

RULES = """
fact shelf.span "Span" as L in in
  range 6 in to 240 in
fact shelf.use "Use" one of "books" also "library", "ornaments"
fact shelf.rating "Rated moment" as M_r in lb*ft
  range 1 lb*ft to 5000 lb*ft
fact shelf.wet "Wet" yes or no
  default no
fact shelf.colour "Colour" any text
fact bracket.strength "Strength of the bracket" as P in lb
  range 1 lb to 1000 lb
cases side "Side": "left", "right"

job shelf "A shelf on Ærø"
  sets shelf.use to "books"
  asks shelf.span, shelf.rating
  offers shelf.wet, bracket.strength

provision 1.1 "Bending" computed
  text "A shelf shall resist a moment ≤ its rating φ [bold]."
  commentary "Books weigh more than they seem to."
  committee "Are atlases books?"
  term "sag" "The drop at midspan."
  applies when "the shelf is dry": not shelf.wet
  let L = shelf.span
  value shelf.load "Load" as w in plf
  value shelf.depth "Depth" as d in in
  table 1.1b "Loads"
    | shelf.use   || w      | d     |
    | "books"     || 20 plf | 10 in |
    | "ornaments" || 8 plf  | 6 in  |
  value shelf.moment "Moment" as M in lb*ft reported
  equation 1.1a: M = w * L^2 / 8, at least 10 lb*ft
  check shelf.bending "Bending" in lb*ft
    demand M
    capacity shelf.rating
  note "A long shelf sags." when L > 6 ft
  expects bracket when shelf.use is "books"

provision 1.2 "Brackets" computed
  text "A bracket shall carry its share."
  commentary "The right one is leaned on."
  applies when bracket is described
  value bracket.force "Force" as F in lb =
    shelf.load * shelf.span when side is "right"; shelf.load * shelf.span / 2 otherwise
  check bracket.shear "Shear" in lb
    demand F
    capacity bracket.strength

provision 1.3 "Creep" computed
  text "Creep grows with the span."
  let L = shelf.span
  value shelf.creep "Creep" as c in in
  table 1.3 "Creep" interpolated
    | L     || c    |
    | 8 ft  || 2 in |
    | 2 ft  || 1 in |

provision 2.1 "Fixing to the wall" attested
  text "The wall shall be sound."
provision 2.2 "Display" attested
  text "Ornaments shall be secured."
  applies when shelf.use is "ornaments"
provision 2.3 "Screws" attested
  text "Screws shall be tight."
  applies when bracket is described
provision 3 "Glass" reserved
  text "Reserved."
"""

# M = 20 plf * (4 ft)^2 / 8 = 40 lb*ft
JOB = """
title = "Hall shelf"
[shelf]
span = "4 ft"
use = "books"
rating = "100 lb*ft"
[attested]
"2" = "Seen on site"
"""
