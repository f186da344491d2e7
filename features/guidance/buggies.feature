Feature: Powered buggies on a young slab
  The example of Lee, Chen and Liu: a 6 in. slab with a 20 ft span, on 4x4 shores 10 ft long at 5 ft by 6 ft. A buggy
  puts 3000 x (1 + 0.3 x 12 / 50) = 3216 lb on 5 ft. Figures that are not the paper's are from a model of 240 beam
  elements.

  Background:
    Given the job "../../examples/handbook-slab.toml"
    And the facts:
      | form.thickness            | 6 in              |
      | stringers.spacing         | 6 ft              |
      | shores.length             | 10 ft             |
      | shores.species            | Douglas Fir-Larch |
      | shores.weak_axis_supports | 1                 |
      | shores.strong_axis_supports | 1               |
      | lacing.size               | 2x4               |
      | lacing.shores_held        | 6                 |
      | buggies.count             | 1                 |
      | buggies.weight            | 3000 lb           |
      | buggies.length            | 5 ft              |
      | buggies.slab_span         | 20 ft             |
      | buggies.slab_age          | 3 days            |
      | buggies.slab_modulus      | 5100000 psi       |

  Scenario Outline: Table 1 of the paper
    Given buggies.count is "<count>"
    Then buggies.shore_load is <at 3 days> within 2%
    Given buggies.slab_age is "5 days"
    Then buggies.shore_load is <at 5 days> within 2.5%
    Given buggies.slab_age is "7 days"
    Then buggies.shore_load is <at 7 days> within 2.5%

    Examples:
      | count | at 3 days | at 5 days | at 7 days |
      | 1     | 1632 lb   | 1589 lb   | 1583 lb   |
      | 2     | 2680 lb   | 2636 lb   | 2614 lb   |
      | 3     | 3104 lb   | 3063 lb   | 3042 lb   |
      | 4     | 3177 lb   | 3139 lb   | 3120 lb   |

  Scenario: The strip is as wide as the narrowest gap between stringers
    # 5,100,000 x sqrt(0.59) x 36 x 6^3 / 12
    Given form.width is "15 ft"
    And stringers.spacing is not given
    And stringers.positions is "0, 6, 9, 15 ft"
    Then buggies.slab_stiffness is 2538460000 lb*in^2 within 0.01%

  Scenario Outline: Moments, on the ground and on another slab
    # With no shores, four buggies give 643.2 x 20^2 / 12 = 21,440 lb ft, and (21,440 + 6323) / 2 = 13,882.
    Given buggies.count is "<count>"
    Then buggies.slab_moment is <moment> within 0.2%
    Given buggies.count is "4"
    Then buggies.upper_slab_moment is 13882 lb*ft within 0.2%

    Examples:
      | count | moment     |
      | 1     | 3982 lb*ft |
      | 2     | 6023 lb*ft |
      | 3     | 6359 lb*ft |
      | 4     | 6323 lb*ft |

  Scenario Outline: Table 3 of the paper
    Given buggies.slab_age is "<age> days"
    And buggies.curing_temperature is "55 degF"
    Then buggies.gain is <gain>

    Examples:
      | age  | gain  |
      | 1.5  | 0.215 |
      | 3.5  | 0.445 |
      | 5.5  | 0.600 |
      | 7.5  | 0.700 |
      | 9.5  | 0.760 |
      | 11.5 | 0.810 |
      | 13.5 | 0.850 |
      | 24.5 | 0.980 |

  Scenario: A cold slab loads its shores more, and a schedule's temperature counts
    Given shoring.curing_temperature is "40 degF"
    Then buggies.shore_load is 1875 lb within 0.2%

  Scenario: Impact falls on a long span
    # 50 / (75 + 125) x 12 / 50
    Given buggies.slab_span is "75 ft"
    Then buggies.impact is 0.0600

  Scenario: Buggies that do not fit the span keep all their weight on it
    Given buggies.count is "4"
    And buggies.slab_span is "15 ft"
    Then buggies.line_load[four buggies] is 857.6 plf
    And buggies.whole_length is 15.00 ft
    And buggies.shore_places is [2.5, 7.5, 12.5] ft
    And the job has a note containing "do not fit the span"

  Scenario Outline: Where a stiffness is not known the shores are rigid, and two buggies are worse than four
    # Two loaded spans of four, with fixed ends, give 9 / 8 x 3216 = 3618 lb. All four give 3216 lb.
    Given buggies.count is "4"
    And <fact> is "<value>"
    Then buggies.shore_load is 3618 lb
    And buggies.slab_moment is not applicable
    And the job has a note containing "taken as rigid"

    Examples:
      | fact                       | value   |
      | shores.rated_load          | 9000 lb |
      | concrete.fly_ash           | 20%     |
      | buggies.curing_temperature | 35 degF |

  Scenario: The buggies are added to the dead load
    # (75 + 5) x 30 + 1634 = 4034 lb. The stringer bears on 12.25 in^2, and the lacing takes 2% from six shores.
    Given the facts:
      | mudsill.size           | double 2x10 |
      | mudsill.length         | 20 in       |
      | soil.allowable_bearing | 4000 psf    |
    Then buggies.total_load is 4034 lb within 0.1%
    And the check buggies.stringer_bearing has a demand of 329.3 psi
    And the check buggies.lacing has a demand of 484.0 lb
    And the check buggies.timber_shores passes
    And the check buggies.stringer_bearing passes
    And the check buggies.lacing passes
    And the check buggies.sill_bearing passes
    And the check buggies.sill_bending passes
    And the check buggies.sill_shear passes
    And the check buggies.soil_bearing passes
    Given buggies.weight is "20000 lb"
    Then the check buggies.timber_shores fails
    And the check buggies.stringer_bearing fails
    And the check buggies.lacing fails
    And the check buggies.sill_bearing fails
    And the check buggies.sill_bending fails
    And the check buggies.sill_shear fails
    And the check buggies.soil_bearing fails

  Scenario: Unlaced shores
    # l / d = 34.29, F_cE = 405.6 psi and F_c* = 1941 psi, so F_c' = 386.4 psi. The stress is 329.3 psi.
    Given shores.weak_axis_supports is "0"
    And shores.strong_axis_supports is "0"
    And shores.eccentricity_waiver is "Plumbed and centred"
    Then buggies.timber_shores is 0.852
    Given shores.eccentricity_waiver is not given
    And buggies.count is "2"
    Then the check buggies.timber_shores fails

  Scenario Outline: Rated shores and stringers
    # One buggy on rigid shores gives 2739 lb, so 5139 lb in all.
    Given shores.rated_load is "<rating>"
    And stringers.rated_reaction is "<rating>"
    Then the check buggies.rated_shores has a demand of 5139 lb
    And the check buggies.rated_shores <result>
    And the check buggies.stringer_reaction <result>

    Examples:
      | rating  | result |
      | 5200 lb | passes |
      | 5100 lb | fails  |

  Scenario: Under a shoring schedule the live load stays
    # One shored level on the ground: (75 + 5 + 50) x 30 = 3900 lb.
    Given the facts:
      | shoring.floors          | 2     |
      | shoring.shored_levels   | 1     |
      | shoring.reshored_levels | 0     |
      | shoring.reshore_weight  | 0 psf |
    Then buggies.standing_load is 3900 lb

  Scenario: They do not run on a wall form
    Given the job "../../examples/handbook-wall.toml"
    Then buggies.shore_load is not applicable
    And buggies.slab_stiffness is not applicable
    And the check unchecked:buggies.count is undetermined
