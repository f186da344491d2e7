Feature: A wall on equal spans, as continuous beams

  # The pressure is 720 psf, so a stud carries w = 60 lb/in. on L = 28 in., and wL is 1680 lb.
  # Figures with no formula beside them come from the influence lines of tests/spec/influence.py.
  Background:
    Given the job "../../examples/handbook-wall.toml"
    And design.analysis is "continuous"

  Scenario: The handbook's wall fails
    # A stud gives P = 1.1 wL. With two at the quarter points of each 24 in. span, M = 0.225 P x 2 ft and R = 2.225 P.
    Then studs.reaction is 1848 lb
    And studs.moment is 392.0 lb*ft
    And wales.moment is 831.6 lb*ft
    And wales.shear_force is 2414 lb
    And wales.shear is 1.63
    And ties.load is 4112 lb
    And the check wales.deflection has a demand of 0.0246 in within 0.5%
    And the check wales.layout is not applicable
    And the job has no note containing "Fewer than three studs"
    And the job has no note containing "would lift"
    And the verdict is fail

  Scenario: Sheathing is continuous, and passes its load on by width
    # 1.1 x 720 lb on 12 x 1.5 in., and 1848 lb on 1.5 x 3 in.
    Then the check sheathing.bearing has a demand of 44.00 psi
    And studs.line_load is 720 plf
    And the check studs.bearing has a demand of 410.7 psi

  Scenario: A job that names no method is tributary
    Given design.analysis is not given
    Then form.continuous is no
    And ties.load is 3360 lb
    And the verdict is pass

  Scenario Outline: The number of spans
    # Two lengths that butt give wL. Two spans give 5/4 wL, four 8/7 wL, and many 1.134 wL.
    Given studs.spans is "<spans>"
    And form.height is "<height>"
    And pressure.measured is "720 psf"
    Then studs.reaction is <reaction>

    Examples:
      | spans | height | reaction |
      | 1     | 12 ft  | 1680 lb  |
      | 2     | 12 ft  | 2100 lb  |
      | 4     | 12 ft  | 1920 lb  |
      | 50    | 40 ft  | 1905 lb  |

  Scenario: Only the spans that fit
    Given form.height is "5 ft"
    Then studs.reaction is 2100 lb
    And the job has a note containing "Those that fit are analyzed"
    And the job has no note containing "25% more"

  Scenario: A form of unknown length has the spans that the job states
    Given form.length is not given
    Then ties.load is 4112 lb

  Scenario: Wales of one span butt on a tie
    # P = 1.1 x 50 x 28 = 1540 lb. With a stud over the joint, R = P (1 + 2 x 14/24 + 2 x 4/24).
    Given studs.spacing is "10 in"
    And wales.spans is "1"
    Then ties.load is 3850 lb

  Scenario: An overhang gets no credit for easing its span
    # M = wL^2 / 8, and R = w (28 + 12)^2 / (2 x 28).
    Given studs.spans is "1"
    And studs.overhang is "12 in"
    Then studs.moment is 490.0 lb*ft
    And studs.reaction is 1714 lb

  Scenario: The tip of an overhang
    # w a (3a^3 + 4a^2 L - L^3) / 24EI, with a = 20 in. and EI = 7,717,500 lb in^2.
    Given studs.spans is "1"
    And studs.overhang is "20 in"
    Then the check studs.overhang_deflection has a demand of 0.3035 in
    And the check studs.overhang_deflection fails

  Scenario: A long overhang lifts the far end
    # w (36^2 - 28^2) / (2 x 28)
    Given studs.spans is "1"
    And studs.overhang is "36 in"
    Then studs.pull is 548.6 lb
    And studs.pulled_place is 64 in
    And the job has a note containing "The studs would lift off support 2"

  Scenario: Studs over the ties and at mid-span
    # M = 0.175 P x 2 ft, and R = 2.15 P.
    Given studs.first is "0 in"
    Then wales.moment is 646.8 lb*ft
    And ties.load is 3973 lb
    And the job has no note containing "does not fix"

  Scenario: One piece keeps its placing, whatever the spacings
    # Studs at 0, 16, 32, 48 and 64 in. of a wale on one span of 72 in. With P = 2464 lb, the left reaction from those
    # in the span is P (56 + 40 + 24 + 8) / 72, and M = 1.778 P x 32 - 16 P = 40.89 P lb in.
    Given form.length is "6 ft"
    And pressure.measured is "720 psf"
    And ties.spacing is "72 in"
    And wales.spans is "1"
    And studs.spacing is "16 in"
    And studs.first is "0 in"
    Then wales.moment is 8396 lb*ft

  Scenario Outline: A first stud that does not fix the rest
    Given studs.first is "<first>"
    And <fact> is "<value>"
    Then studs.fixed is no
    And the job has a note containing "studs.first does not fix the placing"

    Examples:
      | first | fact           | value |
      | 0 in  | studs.spacing  | 10 in |
      | 0 in  | wales.overhang | 6 in  |
      | 10 in | wales.overhang | 6 in  |

  Scenario: LRFD factors the continuous load
    # 1.5 x 4112 lb against 0.75 x 7500 lb
    Given design.method is "LRFD"
    Then the check ties.tension has a demand of 6168 lb
    And the check ties.tension has a capacity of 5625 lb

  Scenario: A rated wale leaves no load out of its shear
    # A stud just inside a tie, and the rest at 12 in.: V = 1.65 P. The wood of two 2x4s allows 1485 lb.
    Given wales.rated_moment is "2000 lb*ft"
    And wales.rated_shear is "5000 lb"
    And wales.rated_reaction is "9000 lb"
    And wales.stiffness is "50000000 lb*in^2"
    Then the check wales.shear has a demand of 3049 lb
    And the check wales.shear has a capacity of 1485 lb

  Scenario: Ties of a rated form, whose members are not described
    Given the facts:
      | form.rated_pressure | 1000 psf |
      | studs.size          |          |
      | studs.spacing       |          |
      | studs.spans         |          |
      | wales.size          |          |
      | wales.plies         |          |
      | wales.spans         |          |
    Then ties.load is 3360 lb
    And the job has a note containing "the ties carry only the area halfway to their neighbours"
