Feature: Strongbacks
  The handbook's wall has a double 2x6 strongback at each brace, 3 ft up and 2 ft apart. Its Southern Pine allows
  1250 x 1.25 x 0.85 = 1328 psi, so 1674 lb ft on 15.125 in^3, and 175 x 1.25 x 0.97 x 16.5 / 1.5 = 2334 lb.

  Background:
    Given the job "../../examples/handbook-wall.toml"
    And the facts:
      | brace.attachment_height       | 3 ft                 |
      | brace.base_distance           | 4 ft                 |
      | brace.spacing                 | 2 ft                 |
      | strongbacks.size              | double 2x6           |
      | strongbacks.spacing           | 2 ft                 |
      | strongbacks.lateral_restraint | Bolted to every wale |

  Scenario: They take the cantilever from the studs
    # Strongback: 2 x 100 x 9 = 1800 lb ft, and 2 x (300 + 15 x 2.333 / 2) = 635 lb.
    # Stud: 15 x 2.333^2 / 8 = 10.21 lb ft. The top wale takes the 100 plf: 100 x (2^2 + 1) / 8 = 62.5 lb ft.
    Then the check strongbacks.bracing_bending has a demand of 1800 lb*ft
    And the check strongbacks.bracing_bending has a capacity of 1674 lb*ft
    And the check strongbacks.bracing_bending fails
    And the check strongbacks.bracing_shear has a demand of 635.0 lb
    And the check strongbacks.bracing_shear has a capacity of 2334 lb
    And the check studs.bracing_bending has a demand of 10.21 lb*ft
    And the check studs.bracing_shear has a demand of 100.0 lb
    And the check wales.bracing_bending has a demand of 62.50 lb*ft
    Given strongbacks.size is "double 2x8"
    Then the verdict is pass

  Scenario: The studs lever the load onto the top wale
    # They stand 16 in. above it, and the narrowest space is 22 in.: 100 x 16 / 12 lb ft, and 100 x (1 + 16 / 22) plf.
    Given wales.spacing is not given
    And wales.positions is "8, 30, 52, 74, 98, 128 in"
    Then the check studs.bracing_bending has a demand of 133.3 lb*ft
    And bracing.wale_load[interior] is 172.7 plf

  Scenario: Only those with a brace count
    Given brace.spacing is "4 ft"
    And brace.end_spacing is "1 ft"
    Then strongbacks.bracing_moment[interior] is 3600 lb*ft
    And strongbacks.bracing_moment[end] is 900.0 lb*ft
    And the job has a note containing "Only the strongbacks that have a brace are counted"
    And the job has a note containing "needs a strongback of its own"

  Scenario Outline: Every brace has to meet one
    Given strongbacks.spacing is "<spacing>"
    Then the check strongbacks.off_braces is <status>

    Examples:
      | spacing | status         |
      | 1 ft    | not applicable |
      | 1.5 ft  | undetermined   |
      | 8 ft    | undetermined   |

  Scenario Outline: A deep one that is free to roll over
    # E_min = 580,000 x 0.9. Over the 108 in. cantilever, l_e = 1.63 x 108 + 16.5 = 192.5 in., R_B^2 = 470.7 and
    # F_bE = 1331 psi, so C_L = 0.818. Over 28 in., l_e = 57.68 in. and F_bE = 4443 psi, so C_L = 0.980.
    # Over 600 in., a piece 1 in. wide has R_B = 74.
    Given the facts:
      | strongbacks.lateral_restraint | <restraint> |
      | strongbacks.unbraced_length   | <length>    |
      | strongbacks.width             | <width>     |
    Then strongbacks.stability_factor is <factor>

    Examples:
      | restraint | length | width | factor |
      |           |        |       | 0.818  |
      |           | 28 in  |       | 0.818  |
      | Blocked   | 28 in  |       | 0.980  |
      |           | 600 in | 1 in  | 0      |

  Scenario: Rated strongbacks
    # The brace takes 2 x 100 x 12 / 3 = 800 lb.
    Given the facts:
      | strongbacks.size           |            |
      | strongbacks.rated_moment   | 5000 lb*ft |
      | strongbacks.rated_shear    | 3000 lb    |
      | strongbacks.rated_reaction | 1000 lb    |
    Then strongbacks.bracing_bending is 0.360
    And the check strongbacks.bracing_shear has a capacity of 3000 lb
    And strongbacks.bracing_reaction is 0.800
    And the verdict is pass
    Given strongbacks.rated_reaction is "700 lb"
    Then the check strongbacks.bracing_reaction fails
    Given strongbacks.size is "double 2x6"
    Then the check strongbacks.bracing_bending has a capacity of 1674 lb*ft
    And the check strongbacks.bracing_shear has a capacity of 2334 lb

  Scenario: A flat one is not deeper than it is wide
    Given strongbacks.flat is "yes"
    And strongbacks.width is "1.5 in"
    And strongbacks.depth is "2 in"
    Then strongbacks.allowable_moment is undetermined

  Scenario: A column form has none
    Given the job "../jobs/tributary-column.toml"
    Then the check unchecked:strongbacks.size is undetermined
