Feature: Force coefficients of raised walls, wall ends and decks

  Scenario Outline: A wall high above the ground (ASCE 7-05 Figure 6-20, cases A and B)
    Given the facts:
      | form.kind          | wall     |
      | form.height        | 6 ft     |
      | form.length        | <length> |
      | form.top_elevation | <top>    |
    Then wind.case_a_coefficient is <coefficient>

    Examples:
      | length | top   | coefficient |
      | 120 ft | 20 ft | 1.85        |
      | 120 ft | 30 ft | 1.90        |
      | 24 ft  | 30 ft | 1.80        |
      | 24 ft  | 60 ft | 1.85        |

  Scenario Outline: The end of a long wall (ASCE 7-05 Figure 6-20, case C)
    Given the facts:
      | form.kind   | wall     |
      | form.height | 10 ft    |
      | form.length | <length> |
    Then wind.first_region_coefficient is <first>
    And wind.second_region_coefficient is <second>

    Examples:
      | length | first | second |
      | 50 ft  | 3.10  | 2.00   |
      | 60 ft  | 3.30  | 2.15   |
      | 70 ft  | 3.40  | 2.25   |
      | 100 ft | 3.75  | 2.45   |

  Scenario: With no obstruction, nothing is shielded
    Given form.height is "12 ft"
    Then wind.shielded_height is 0 ft

  Scenario: A slab form takes the coefficient of Table 7.3.4.6
    Given the facts:
      | form.kind      | slab                  |
      | wind.direction | parallel to stringers |
    Then wind.force_coefficient[interior] is 2.2
