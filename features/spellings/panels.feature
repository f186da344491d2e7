Feature: Face grain and panel ratings as makers write them

  Background:
    Given the job "../../examples/handbook-wall.toml"

  # M = 720 plf x (1 ft)^2 / 10 = 864 lb-in, against 1545 psi x 1.25 x S.
  # S is 0.455 in^3 the strong way and 0.306 in^3 the weak way.
  Scenario Outline: The grain is told from the supports
    Given sheathing.face_grain is "<grain>"
    Then sheathing.bending is <ratio>

    Examples:
      | grain                     | ratio |
      | across supports           | 0.983 |
      | across studs              | 0.983 |
      | perpendicular to supports | 0.983 |
      | Perpendicular to studs    | 0.983 |
      | parallel to supports      | 1.462 |
      | parallel to studs         | 1.462 |
      | across span               | 1.462 |
      | perpendicular             | 1.462 |

  Scenario: Parallel alone could be either way
    Given sheathing.face_grain is "Parallel"
    Then the check sheathing.bending is undetermined
    And sheathing.bending has a note containing "the weak way if it means to the supports"
    And the verdict is incomplete

  # p = 24 kN/m^3 x 3.083 m = 73.99 kPa, and M = 73.99 x 0.35^2 / 10 = 0.9064 kNm for each metre.
  # 0.472 kNm/m is 1273 lb-in/ft, and 0.1439 kNm on a strip of 1 ft.
  Scenario Outline: A rating is brought to the strip that is checked
    Given the facts:
      | form.height            | 3.083 m  |
      | concrete.unit_weight   | 24 kN/m3 |
      | concrete.slump         | 200 mm   |
      | studs.spacing          | 350 mm   |
      | sheathing.material     | other    |
      | sheathing.rated_moment | <rating> |
    Then sheathing.bending is 1.92

    Examples:
      | rating                     |
      | 0.472 kNm/m                |
      | 472 Nm per metre width     |
      | 0.1439 kN*m per 304.8 mm   |
      | 1273 lb-in/ft              |
      | 1273 in-lb per ft of width |
      | 106.1 lb*ft                |

  Scenario Outline: A metric rating with no width gives no result
    Given sheathing.material is "other"
    And <fact> is "<rating>"
    Then the check <check> is undetermined
    And <check> has a note containing "what width it is for"

    Examples:
      | fact                     | rating      | check                  |
      | sheathing.rated_moment   | 0.472 kNm   | sheathing.bending      |
      | sheathing.rated_shear    | 7.6 kN      | sheathing.shear        |
      | sheathing.rated_reaction | 2000 kg     | sheathing.end_reaction |
      | sheathing.stiffness      | 2.65 kN*m^2 | sheathing.deflection   |

  Scenario Outline: A figure of another kind is not taken for a rating per width
    Given <fact> is "<rating>"
    Then the facts are refused, naming <fact>

    Examples:
      | fact                   | rating   |
      | sheathing.rated_moment | 7.6 kN   |
      | sheathing.rated_moment | 7.6 kN/m |
      | sheathing.stiffness    | 0.47 kNm |
      | studs.rated_moment     | 5 kNm/m  |
