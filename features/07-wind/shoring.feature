Feature: Wind on the shoring (7.3.4.6, 7.3.4.7)

  Background:
    Given the facts:
      | form.kind        | slab    |
      | form.height      | 10 ft   |
      | form.thickness   | 8 in    |
      | form.depth       | 12 in   |
      | form.duration    | 2 weeks |
      | wind.basic_speed | 90 mph  |
      | wind.exposure    | C       |
      | wind.accelerated | no      |

  Scenario: Shoring that is left out is pointed out
    Then wind.overturning_moment[end] has a note containing "shoring is not included"
    And the check wind.shoring_analysis is needs attestation

  Scenario: A given force acts at half the height
    Given the facts:
      | wind.shoring_force | 40 plf |
    Then wind.overturning_moment[interior] is 900 lb*ft/ft
    And wind.overturning_moment[end] is 900 lb*ft/ft
    And the check wind.shoring_analysis is not applicable

  Scenario Outline: Rows of shores
    Given the facts:
      | wind.member_kind           | single  |
      | wind.member_width          | 4 in    |
      | wind.member_spacing        | 5 ft    |
      | wind.repeated_members      | 8       |
      | wind.basic_speed           | <speed> |
      | wind.shielding_coefficient | <eta>   |
    Then wind.shoring_force is <force>

    Examples:
      | speed   | eta | force     |
      | 90 mph  |     | 80 plf    |
      | 120 mph |     | 111.9 plf |
      | 120 mph | 0.5 | 27.87 plf |

  Scenario: Shielded shores take the minimum
    Given the facts:
      | wind.member_kind      | single  |
      | wind.member_width     | 4 in    |
      | wind.member_spacing   | 5 ft    |
      | wind.repeated_members | 8       |
      | obstruction.all_sides | yes     |
      | obstruction.height    | 30 ft   |
      | obstruction.distance  | 10 ft   |
      | obstruction.overhang  | 20 ft   |
      | wind.basic_speed      | 120 mph |
    Then wind.shoring_force is 80 plf

  Scenario: Shoring that is half described is asked about
    Given the facts:
      | wind.repeated_members | 8 |
    Then wind.overturning_moment[end] needs input

  Scenario Outline: Single members
    Given the facts:
      | wind.member_kind   | single   |
      | wind.round_members | <round>  |
      | wind.member_width  | <width>  |
      | wind.member_length | <length> |
    Then wind.member_coefficient is <coefficient>

    Examples:
      | round | width | length | coefficient |
      | no    | 6 in  | 12 in  | 1.3         |
      | yes   | 6 in  | 12 in  | 0.75        |
      | yes   | 7 in  | 14 in  | 0.6         |
      | no    | 6 in  | 30 in  | 1.3         |
      | yes   | 6 in  | 30 in  | 0.75        |
      | yes   | 7 in  | 35 in  | 0.6         |
      | no    | 6 in  | 60 in  | 1.35        |
      | yes   | 6 in  | 60 in  | 0.8         |
      | yes   | 7 in  | 70 in  | 0.65        |
      | no    | 6 in  | 90 in  | 1.475       |
      | yes   | 6 in  | 90 in  | 0.85        |
      | yes   | 7 in  | 105 in | 0.675       |
      | no    | 6 in  | 120 in | 1.6         |
      | yes   | 6 in  | 120 in | 0.9         |
      | yes   | 7 in  | 140 in | 0.7         |
      | no    | 6 in  | 180 in | 1.65        |
      | yes   | 6 in  | 180 in | 0.95        |
      | yes   | 7 in  | 210 in | 0.7         |
      | no    | 6 in  | 240 in | 1.7         |
      | yes   | 6 in  | 240 in | 1           |
      | yes   | 7 in  | 280 in | 0.75        |
      | no    | 6 in  | 300 in | 1.9         |
      | yes   | 6 in  | 300 in | 1.1         |
      | yes   | 7 in  | 350 in | 0.8         |

  Scenario: Beyond the table the job gives the coefficient
    Given the facts:
      | wind.member_kind      | single |
      | wind.member_width     | 2 in   |
      | wind.member_spacing   | 5 ft   |
      | wind.repeated_members | 8      |
    Then wind.shoring_force asks for wind.member_coefficient

  Scenario Outline: Lattices and towers
    Given the facts:
      | wind.member_kind   | <kind>     |
      | wind.solidity      | <solidity> |
      | wind.round_members | <round>    |
      | wind.member_width  | <width>    |
    Then wind.member_coefficient is <coefficient>

    Examples:
      | kind             | solidity | round | width | coefficient |
      | lattice          | 0.09     | no    |       | 2           |
      | lattice          | 0.09     | yes   | 10 in | 1.2         |
      | lattice          | 0.09     | yes   | 11 in | 0.8         |
      | lattice          | 0.1      | no    |       | 1.8         |
      | lattice          | 0.1      | yes   | 10 in | 1.3         |
      | lattice          | 0.1      | yes   | 11 in | 0.9         |
      | lattice          | 0.295    | no    |       | 1.8         |
      | lattice          | 0.295    | yes   | 10 in | 1.5         |
      | lattice          | 0.295    | yes   | 11 in | 1.1         |
      | lattice          | 0.7      | no    |       | 1.6         |
      | lattice          | 0.7      | yes   | 10 in | 1.5         |
      | lattice          | 0.7      | yes   | 11 in | 1.1         |
      | square tower     | 0.2      | no    |       | 3.427       |
      | square tower     | 0.5      | yes   |       | 1.716       |
      | triangular tower | 0.2      | no    |       | 2.596       |
      | triangular tower | 1        | yes   |       | 2.1         |

  Scenario: A frame too solid to be a lattice
    Given the facts:
      | wind.member_kind | lattice |
      | wind.solidity    | 0.71    |
    Then wind.member_coefficient asks for wind.member_coefficient
