Feature: A wall form has to reach its braces
  The handbook's wall is 12 ft high, with 2x4 studs at 12 in. and double 2x4 wales. A stud allows 406.7 lb ft and
  742.7 lb, and a wale twice that. The minimum load is 100 plf at the top, and the wind is 15 psf.

  Background:
    Given the job "../../examples/handbook-wall.toml"

  Scenario: Braces 10 ft up and 4 ft apart
    # Stud: 100 x 2 = 200 lb ft. The wind gives 15 x 12 x (1 - 12 / 20) = 72 lb at the base, and 72^2 / 30 = 172.8.
    # Wale: 100 x 12 / 10 = 120 plf, so 120 x (4^2 + 1^2) / 8 = 255 lb ft and 120 x (0.625 x 4 + 0.5) = 360 lb.
    Then the check studs.bracing_bending has a demand of 200.0 lb*ft
    And bracing.wind_moment[interior] is 172.8 lb*ft/ft
    And the check studs.bracing_shear has a demand of 100.0 lb
    And the check wales.bracing_bending has a demand of 255.0 lb*ft
    And the check wales.bracing_shear has a demand of 360.0 lb
    And the job has a note containing "One row of the wales has to be at the braces"
    And the verdict is pass

  Scenario: Low braces leave 9 ft of stud as a cantilever
    # 100 x 9 = 900 lb ft, and below the brace 900 / 3 = 300 lb.
    Given brace.attachment_height is "3 ft"
    And brace.base_distance is "4 ft"
    And brace.spacing is "2 ft"
    Then the check studs.bracing_bending has a demand of 900.0 lb*ft
    And the check studs.bracing_bending has a capacity of 406.7 lb*ft
    And the check studs.bracing_shear has a demand of 300.0 lb
    And the verdict is fail

  Scenario: Wales in pieces that do not reach from brace to brace
    Then the job has no note containing "Their splices have to carry"
    Given wales.spans is "1"
    Then the job has a note containing "Their splices have to carry"

  Scenario: Timber wales behind a rated panel
    # The panel bears at the ties, 2 ft apart: 120 x (4^2 + 2^2) / 8 = 300 lb ft.
    Given the facts:
      | form.rated_pressure  | 1000 psf |
      | sheathing.material   |          |
      | sheathing.thickness  |          |
      | sheathing.face_grain |          |
      | sheathing.spans      |          |
      | studs.size           |          |
      | studs.spacing        |          |
      | studs.spans          |          |
    Then the check wales.bracing_bending has a demand of 300.0 lb*ft
    And the verdict is pass

  Scenario: Braces 36 ft apart
    # 120 x (36^2 + 1) / 8 = 19,455 lb ft, and 120 x (22.5 + 0.5) = 2760 lb.
    Given brace.spacing is "36 ft"
    Then the check wales.bracing_bending has a demand of 19455 lb*ft
    And the check wales.bracing_bending fails
    And the check wales.bracing_shear fails

  Scenario: Wind governs the span of a stud, and LRFD does not factor it
    # 40 x 12 x 0.4 = 192 lb at the base, so 192^2 / 80 = 460.8 lb ft. The shear is 40 x (144 / 20 - 2) = 208 lb.
    Given wind.rational_pressure is "40 psf"
    And design.method is "LRFD"
    Then the check studs.bracing_bending has a demand of 460.8 lb*ft
    And the check studs.bracing_shear has a demand of 208.0 lb

  Scenario: The end braces have their own spacing
    # 120 x (8^2 + 1) / 8 = 975 lb ft.
    Given brace.end_spacing is "8 ft"
    Then the check wales.bracing_bending has a demand of 975.0 lb*ft
    And the check wales.bracing_bending is governed by the case "end"

  Scenario: The ends take more wind by the detailed method
    Given wind.detailed_method is "yes"
    Then the check studs.bracing_bending is governed by the case "end"
    And the check wales.bracing_bending is governed by the case "end"

  Scenario: Shelter for the lower part does not ease the wind on the top
    Given wind.rational_pressure is "40 psf"
    And obstruction.height is "6 ft"
    And obstruction.distance is "3 ft"
    And obstruction.all_sides is "yes"
    And obstruction.overhang is "50 ft"
    Then bracing.wind_pressure[interior] is 40.00 psf

  Scenario: A work platform adds its moment
    # (100 + 4 x 200) x 1.5 / 6 = 225 lb ft for each foot. The stud takes 200 + 225, and the wale 120 + 22.5 plf.
    Given the facts:
      | platform.dead_load              | 100 lb |
      | platform.personnel_load         | 200 lb |
      | platform.fixed_material_load    | 0 lb   |
      | platform.variable_material_load | 0 lb   |
      | platform.offset                 | 18 in  |
      | platform.spacing                | 6 ft   |
    Then the check studs.bracing_bending has a demand of 425.0 lb*ft
    And wales.bracing_load[interior] is 142.5 plf

  Scenario Outline: Where the brace meets the wales
    # On a wale, the stud takes 200 lb ft. Between wales 22 in. below and 8 in. above, the braced stud also takes the
    # 3 x 120 lb of its neighbours: 360 x 22 x 8 / 30 / 12 = 176 lb ft, and 360 x 22 / 30 = 264 lb.
    # A foot above the top wale, the form is held at 9 ft: 300 lb ft, and 3 x 133.3 lb on a 1 ft cantilever.
    Given wales.spacing is not given
    And wales.spans is not given
    And wales.positions is "<rows>"
    Then the check studs.bracing_bending has a demand of <moment>
    And the check studs.bracing_shear has a demand of <shear>

    Examples:
      | rows                       | moment      | shear    |
      | 8, 30, 52, 74, 98, 122 in  | 200.0 lb*ft | 100.0 lb |
      | 8, 30, 52, 74, 98, 128 in  | 376.0 lb*ft | 364.0 lb |
      | 8, 30, 52, 74, 98, 108 in  | 700.0 lb*ft | 500.0 lb |

  Scenario: A brace above the top of the form holds it no higher than the top
    Given brace.attachment_height is "13 ft"
    Then bracing.held_height is 12.00 ft

  Scenario: Short studs have to be spliced
    Given studs.spans is "2"
    Then the job has a note containing "A splice has to carry"

  Scenario Outline: A rated form is left to its maker, unless its braces are low or far apart
    Given the job "../../examples/rated-wall.toml"
    And the facts:
      | brace.rated_load        | 9000 lb   |
      | brace.spacing           | <spacing> |
      | brace.attachment_height | <height>  |
      | brace.base_distance     | 8 ft      |
    Then the job has a note containing "A pressure rating does not show that the form reaches its braces"
    And bracing.greatest_moment is <moment>
    And bracing.greatest_reaction is <load>
    And bracing.longest_bay is <spacing>
    And the check studs.bracing_bending is not applicable
    And the verdict is <verdict>

    Examples:
      | spacing | height | moment         | load      | verdict    |
      | 10 ft   | 6 ft   | 600.0 lb*ft/ft | 200.0 plf | pass       |
      | 11 ft   | 10 ft  | 200.0 lb*ft/ft | 120.0 plf | incomplete |
      | 4 ft    | 5 ft   | 700.0 lb*ft/ft | 240.0 plf | incomplete |

  Scenario: A slab form is braced at its deck
    Given the job "../../examples/handbook-slab.toml"
    Then bracing.moment[interior] is not applicable
    And bracing.lever is not applicable
    And battens.bracing_strip is not applicable
    And bracing.bay[interior] is not applicable
    And bracing.wale_load[interior] is not applicable
