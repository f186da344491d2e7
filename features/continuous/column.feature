Feature: A column form as continuous beams

  # A batten carries 1000 psf on 6 in. On clamps at 12 in. it gives P = 1.1 x 500 lb = 550 lb. A clamp spans
  # 18 + 2 x (0.75 + 1.5) + 3.5 = 26 in. Figures with no formula come from the influence lines of tests/spec/influence.py.
  Background:
    Given the facts:
      | design.method        | ASD               |
      | design.analysis      | continuous        |
      | form.kind            | column            |
      | form.height          | 12 ft             |
      | form.length          | 18 in             |
      | form.thickness       | 18 in             |
      | concrete.unit_weight | 150 pcf           |
      | pressure.measured    | 1000 psf          |
      | lumber.species       | Douglas Fir-Larch |
      | lumber.grade         | No. 2             |
      | lumber.moisture      | 15%               |
      | lumber.load_duration | 7 days            |
      | sheathing.material   | Plyform Class I   |
      | sheathing.thickness  | 3/4 in            |
      | sheathing.face_grain | parallel to span  |
      | sheathing.spans      | 3                 |
      | battens.size         | 2x4               |
      | battens.flat         | yes               |
      | battens.spacing      | 6 in              |
      | battens.spans        | 3                 |
      | clamps.size          | 4x4               |
      | clamps.spacing       | 12 in             |
      | clamps.working_load  | 4500 lb           |
      | clamps.washer        | 3 in              |

  Scenario: The battens stand within the side of the column
    # At worst four, at 4, 10, 16 and 22 in.: R = 2 P, and M = 2 P x 10 - 6 P = 14 P lb in.
    Then battens.reaction is 550 lb
    And clamps.moment is 641.7 lb*ft
    And clamps.shear_force is 967.0 lb
    And the check clamps.tension has a demand of 1100 lb
    And the check clamps.bearing has a demand of 122.2 psi
    And the check clamps.deflection has a demand of 0.0276 in

  Scenario: Three battens, from the first
    # At 7, 13 and 19 in.: R = 1.5 P, and M = 1.5 P x 13 - 6 P = 13.5 P lb in.
    Given battens.first is "3 in"
    Then clamps.moment is 618.8 lb*ft
    And the check clamps.tension has a demand of 825.0 lb

  Scenario: Ties with a spacing are the middle of two spans
    # The spans run on to the corners, 13 in. each way. A batten at x from a corner gives the tie (3 k - k^3) / 2 of its
    # load, with k = x / 13. At 4 and 10 in. on both sides, that is 2 x (0.447 + 0.926) x 550 lb.
    Given ties.spacing is "9 in"
    Then ties.load is 1511 lb

  Scenario: One tie through the middle
    Given ties.positions is "9 in"
    Then ties.load is 1511 lb
    And the check ties.too_few is not applicable
    Given battens.first is "3 in"
    Then ties.load is 1353 lb

  Scenario: Clamps on positions
    # A clamp takes twice the reaction of a batten at each corner, here against 500 lb. A tie takes 1511 / 550 of it.
    Given clamps.spacing is not given
    And clamps.positions is "6, 30, 54, 84, 126 in"
    And clamps.working_load is "500 lb"
    And ties.positions is "9 in"
    Then battens.reactions is [692.9, 1075, 1042, 1185, 353.8] lb within 0.1%
    And battens.moment is 324.5 lb*ft within 0.1%
    And row 4 of clamps.row_ratios is 4.739
    And row 4 of ties.loads is 3254 lb

  Scenario: The sheathing of the narrower side has fewer spans
    # Two spans of 6 in. fit in 12 + 2 x 0.75 in., and put 1.25 x 500 lb on the middle batten.
    Given form.thickness is "12 in"
    Then sheathing.reaction is 625.0 lb
    Given battens.spacing is not given
    And battens.positions is "0, 6, 12, 18 in"
    Then sheathing.reaction is 625.0 lb
    And the check sheathing.span_count is not applicable
    And the job has a note containing "battens.positions is for the wider side"
