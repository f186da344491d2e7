Feature: The trade's spellings

  Scenario Outline: A spelling stands for a figure
    Given the facts:
      | <fact> | <typed> |
    Then <fact> is <value>

    Examples:
      | fact                    | typed        | value   |
      | studs.spacing           | 12" o.c.     | 12 in   |
      | wales.spacing           | @ 2'-4 OC    | 28 in   |
      | ties.spacing            | 600 mm c/c   | 600 mm  |
      | form.height             | 12'6         | 12.5 ft |
      | placement.rate          | 4 fph        | 4 ft/h  |
      | ties.ultimate_strength  | 7.5k         | 7500 lb |
      | design.deflection_ratio | L/360        | 360     |
      | studs.spans             | 3+           | 3       |
      | ties.washer             | 3x3 in       | 3 in    |
      | ties.washer             | 3" × 3"      | 3 in    |
      | ties.washer             | 3x3x1/4 in   | 3 in    |
      | clamps.washer           | 75 x 75 mm   | 75 mm   |
      | clamps.washer           | 2½ in square | 2.5 in  |

  Scenario Outline: A spelling stands for a choice
    Given the facts:
      | <fact> | <typed> |
    Then <fact> is "<choice>"

    Examples:
      | fact            | typed          | choice         |
      | studs.size      | 2"x4"          | 2x4            |
      | studs.size      | 2 by 12        | 2x12           |
      | concrete.cement | I-II           | I/II           |
      | concrete.cement | Type I, II     | I/II           |
      | concrete.cement | iii            | III            |
      | anchor.kind     | deadman        | surface        |
      | anchor.kind     | buried deadman | cast_in_ground |

  Scenario Outline: A size can count its plies
    Given the facts:
      | wales.size | <typed> |
    Then wales.size is "2x4"
    And wales.plies is <plies>

    Examples:
      | typed      | plies |
      | 2-2x4      | 2     |
      | (3) 2"x4"  | 3     |
      | 2 2 x 4    | 2     |
      | Double 2x4 | 2     |
      | 2 x 4      | 1     |

  Scenario: Plies that disagree with the size
    Given wales.size is "2-2x4"
    And wales.plies is "3"
    Then the facts are refused, naming wales.size

  Scenario Outline: What is nearly a spelling is refused
    Given the facts:
      | <fact> | <typed> |
    Then the facts are refused, naming <fact>

    Examples:
      | fact                 | typed      |
      | ties.washer          | 3x4 in     |
      | ties.washer          | 3x3 1/2 in |
      | ties.washer          | 1x12 in    |
      | studs.spacing        | 12 o.c.    |
      | studs.spans          | 1+         |
      | wales.size           | 22x4       |
      | wales.size           | 2-2-2x4    |
      | lumber.bending       | 1.5k       |
      | lumber.load_duration | 1.0        |

  # Section 8.3.1 starts the wet-use factors above 16 percent, and lumber sold as dry may hold 19.
  Scenario Outline: A word for moisture never escapes the wet-use factors
    Given lumber.moisture is "<word>"
    Then lumber.wet is yes

    Examples:
      | word |
      | wet  |
      | dry  |

  # No table names Type V among the plain cements, so it takes the row for other types with no retarder.
  Scenario Outline: Type II/V takes the row of Type V
    Given the edition "<edition>"
    And the facts:
      | form.kind         | wall |
      | concrete.cement   | II/V |
      | concrete.slag     | 0%   |
      | concrete.fly_ash  | 0%   |
      | concrete.retarder | no   |
    Then pressure.chemistry_coefficient is 1.2

    Examples:
      | edition          |
      | draft            |
      | draft-as-printed |
      | aci347-01        |
      | aci347-04        |
      | aci347r-14       |
      | aci347r-14-si    |

  Scenario: Clay alone may be too soft for the table
    Given the job "../../examples/handbook-wall.toml"
    And anchor.surface is "clay"
    Then the check anchor.sliding is undetermined
