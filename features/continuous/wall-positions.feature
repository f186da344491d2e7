Feature: A wall with its wales, studs and ties where they are built

  # Figures with no formula beside them come from the influence lines of tests/spec/influence.py.
  Background:
    Given the job "../../examples/handbook-wall.toml"
    And wales.spacing is not given
    And wales.positions is "8, 30, 52, 74, 98, 128 in"

  Scenario: The second row carries most, before the form is full
    Then form.continuous is yes
    And wales.spacing is 30 in
    And studs.moment is 255.4 lb*ft
    And studs.shear_force is 422.8 lb
    And studs.reaction is 1373 lb
    And studs.reactions is [1120, 1373, 1318, 1348, 1290, 442.4] lb
    And studs.fill_levels is [82, 104, 127, 144, 144, 144] in within 0.5%
    And studs.fitting_spans is 3
    And the check studs.fit is not applicable
    And studs.cramped is no
    And studs.longer_overhang is 16 in
    And studs.lifts is no
    And the job has no note containing "would come away"

  Scenario: Row by row
    # Each row is the wall on equal spans, scaled from its 1848 lb: a tie takes 2.225 times the stud's reaction, on
    # 3750 lb, and the wales have a shear ratio of 1.626.
    Then ties.loads is [2492, 3054, 2934, 2999, 2870, 984] lb within 0.1%
    And row 2 of ties.row_ratios is 0.814
    And row 2 of wales.row_ratios is 1.207
    And row 6 of wales.row_ratios is 0.389

  Scenario: Row by row, with rated wales
    # A tie takes 3054 lb, on two pieces rated at 500 lb.
    Given wales.rated_moment is "2000 lb*ft"
    And wales.rated_shear is "5000 lb"
    And wales.rated_reaction is "500 lb"
    And wales.stiffness is "50000000 lb*in^2"
    Then row 2 of wales.row_ratios is 3.054
    Given wales.size is not given
    And wales.width is "1.5 in"
    Then row 2 of wales.row_ratios is 3.054

  Scenario: The tip of a wale counts in the ratio of its row
    # With studs 24 in. apart, one of P = 2 x 1372.6 lb at the tip has the next on the first tie, and none in the span.
    # The tip sags P a^2 (a + L) / 3EI, with a = L = 24 in. and EI = 15,435,000 lb in^2: 1.639 in., against 0.2 in.
    Given studs.spacing is "24 in"
    And wales.spans is "1"
    And wales.overhang is "24 in"
    Then wales.end_ratio is 8.196

  Scenario: Studs that are jointed at the rows
    # The lowest 3 ft is all under 720 psf. As a simple span it has 720 x 3^2 / 8 = 810 lb ft.
    Given wales.positions is "0, 36, 60, 84, 108, 132 in"
    And studs.spans is "1"
    Then studs.moment is 810.0 lb*ft
    And the job has no note containing "analyzed as one piece"

  Scenario: A first stud far from the end leaves the sheathing bare
    Given studs.first is "60 in"
    Then the check studs.far_first is undetermined
    Given studs.first is "12 in"
    Then the check studs.far_first is not applicable

  Scenario: Two close ties in a rated form, whose members are not described
    # Ties at 24, 30 and 96 in. on 96 in. have a moment of 24^2 / 2 = 288 w at the first. By three moments, the second has
    # ((6^3 + 66^3) / 4 - 6 x 288) / (2 x 72) = 487.5 w, so it takes 3 + 33 + 199.5 / 6 + 487.5 / 66 = 76.64 in. of wall.
    # Rows at 0, 12 and 48 in. under an even load have (12^3 + 36^3) / (8 x 48) = 126 w at the second, which takes
    # 24 + 126 / 12 + 126 / 36 = 38 in. So a tie has 500 x 76.64 x 38 / 144 = 10,112 lb.
    Given the facts:
      | form.rated_pressure | 1000 psf      |
      | form.height         | 4 ft          |
      | form.length         | 8 ft          |
      | form.slipform       | yes           |
      | pressure.measured   | 500 psf       |
      | studs.size          |               |
      | studs.spacing       |               |
      | studs.spans         |               |
      | wales.size          |               |
      | wales.plies         |               |
      | wales.spans         |               |
      | wales.positions     | 0, 12, 48 in  |
      | ties.spacing        |               |
      | ties.positions      | 24, 30, 96 in |
    Then wales.reach is 76.64 in
    And studs.reach is 38.00 in
    And ties.load is 10112 lb

  Scenario: Three spans stand for one piece, and the stated method gives way
    Given design.analysis is "tributary"
    And ties.spacing is "12 in"
    Then studs.moment is 255.4 lb*ft
    And the job has a note containing "The studs are analyzed as one piece"
    And the job has a note containing "asks for the tributary method, but gives positions"
    And the verdict is pass

  Scenario: Each span is held to its own limit
    Then studs.design_span is 30 in
    And the check studs.deflection has a demand of 0.0155 in
    And the check studs.deflection has a capacity of 0.125 in
    And studs.overhang is 16 in

  Scenario: A fixed limit on deflection
    Given design.deflection_limit is "0.05 in"
    Then the check studs.deflection has a demand of 0.0155 in
    And the check studs.deflection has a capacity of 0.05 in
    Given design.deflection_ratio is not given
    Then the check studs.deflection has a demand of 0.0155 in

  Scenario Outline: The diagram reaches the greatest pressure at the foot
    # Full liquid head is 145 pcf x 12 ft = 1740 psf.
    Given <fact> is "<value>"
    Then form.surface_pressure is <surface>

    Examples:
      | fact                         | value    | surface |
      | concrete.slump               | 8 in     | 0 psf   |
      | placement.pumped_from_base   | yes      | 435 psf |
      | pressure.measured            | 2000 psf | 260 psf |
      | pressure.vibration_allowance | 200 psf  | 200 psf |
      | pressure.expansion_allowance | 100 psf  | 100 psf |

  Scenario: Both allowances act at the surface
    Given pressure.vibration_allowance is "200 psf"
    And pressure.expansion_allowance is "100 psf"
    Then form.surface_pressure is 300 psf

  Scenario: A slipform has its greatest pressure at every depth
    Given form.slipform is "yes"
    And pressure.measured is "500 psf"
    Then form.surface_pressure is 500 psf

  Scenario: A row close above another has to pull
    Given wales.positions is "8, 40, 46, 80, 128 in"
    Then studs.pull is 381.6 lb within 0.1%
    And studs.lifts is yes
    And the job has a note containing "come away from the wales of row 3, at 46 in"

  Scenario: A deep stud is unbraced over its widest span
    Given studs.size is "2x6"
    Then studs.free_length is 30 in
    Given studs.unbraced_length is "12 in"
    Then studs.free_length is 30 in
    Given studs.lateral_restraint is "yes: blocked at 12 in"
    Then studs.free_length is 12 in

  Scenario: Studs and ties on positions
    # The end studs carry half as much as the others, which give 1848 lb on wales at 28 in.
    Given the facts:
      | form.length     | 8 ft                                 |
      | wales.positions |                                      |
      | wales.spacing   | 28 in                                |
      | wales.spans     | 4                                    |
      | studs.spacing   |                                      |
      | studs.positions | 0, 12, 24, 36, 48, 60, 72, 84, 96 in |
      | ties.spacing    |                                      |
      | ties.positions  | 6, 30, 48, 66, 90 in                 |
    Then studs.strips is [6, 12, 12, 12, 12, 12, 12, 12, 6] in
    And wales.moment is 665.3 lb*ft
    And wales.shear_force is 1950 lb
    And ties.load is 3573 lb

  Scenario: Evenly spaced studs on ties with positions
    Given the facts:
      | form.length     | 8 ft                 |
      | wales.positions |                      |
      | wales.spacing   | 28 in                |
      | wales.spans     | 4                    |
      | studs.first     | 6 in                 |
      | ties.spacing    |                      |
      | ties.positions  | 6, 30, 48, 66, 90 in |
    Then wales.shear_force is 1183 lb
    And ties.load is 3822 lb

  Scenario: A stud at an edge carries the overhang of the sheathing
    # (12 + 6)^2 / (2 x 12)
    Given form.length is "3 ft"
    And studs.spacing is not given
    And studs.positions is "6, 18, 30 in"
    Then studs.strip is 13.5 in
    And sheathing.overhang is 6 in

  Scenario Outline: Positions that cannot be
    Given <fact> is "<value>"
    Then the check <check> is undetermined
    And <check> has a note containing "<reason>"

    Examples:
      | fact            | value          | check               | reason                          |
      | wales.positions | 8, 60, 150 in  | wales.off_form      | wales.positions runs to 150 in  |
      | wales.positions | 8, 60, 150 in  | studs.bending       | wales.positions runs off        |
      | wales.positions | 8 in           | wales.too_few       | wales.positions has only one    |
      | wales.positions | 8 in           | studs.bending       | wales.positions has only one    |
      | wales.spacing   | 28 in          | wales.two_spacings  | widest gap in wales.positions   |
      | studs.overhang  | 8 in           | studs.two_overhangs | the supports leave 16 in        |
      | wales.positions | 8, 10, 100 in  | wales.washers_meet  | only 2 in apart                 |

  Scenario: Nothing is analysed on positions that cannot be
    Given wales.positions is "8, 60, 150 in"
    Then wales.on_form is undetermined
    Given wales.positions is "8 in"
    Then wales.on_form is undetermined

  Scenario: Positions out of order are refused
    Given wales.positions is "8, 52, 30 in"
    Then the facts are refused, naming wales.positions

  Scenario: Wales too close to fit
    Given wales.positions is "8, 10, 100 in"
    Then the check wales.fit fails

  Scenario: Studs with positions need ties with positions
    Given form.length is "3 ft"
    And studs.spacing is not given
    And studs.positions is "6, 18, 30 in"
    And studs.first is "0 in"
    Then the check studs.unplaced_supports is undetermined
    And the check studs.two_firsts is undetermined
    And wales.loads_placed is undetermined
    And wales.moment is undetermined
