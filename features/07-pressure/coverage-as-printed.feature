Feature: The limits on Eq. 7.2.2.1c as the draft prints it

  Scenario Outline: The floor and the cap
    # 150 + 43,000 / 110 + 2800 x 1 / 110 = 566 psf, under the floor of 600.
    # 150 + 43,000 / 50 + 2800 x 10 / 50 = 1570 psf, over the liquid head of 150 x 5.
    Given the edition "draft-as-printed"
    And the facts:
      | form.kind                      | wall          |
      | form.height                    | <height>      |
      | concrete.unit_weight           | 150 pcf       |
      | concrete.slump                 | 4 in          |
      | concrete.temperature           | <temperature> |
      | pressure.chemistry_coefficient | 1.0           |
      | placement.rate                 | <rate>        |
      | placement.vibration_depth      | 4 ft          |
    Then pressure.max is <pressure>
    And pressure.max is governed by Eq. 7.2.2.1c

    Examples:
      | height | temperature | rate    | pressure |
      | 16 ft  | 110 F       | 1 ft/h  | 600 psf  |
      | 5 ft   | 50 F        | 10 ft/h | 750 psf  |
