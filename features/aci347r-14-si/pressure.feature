Feature: Pressure under aci347r-14-si

  Background:
    Given the edition "aci347r-14-si"
    And the facts:
      | form.kind                 | wall       |
      | form.height               | 4 m        |
      | concrete.unit_weight      | 2400 kg/m3 |
      | concrete.slump            | 4 in       |
      | concrete.temperature      | 20 C       |
      | concrete.cement           | I          |
      | concrete.slag             | 0%         |
      | concrete.fly_ash          | 0%         |
      | concrete.retarder         | no         |
      | placement.rate            | 1.5 m/h    |
      | placement.vibration_depth | 3 ft       |

  Scenario Outline: Each row, floor and cap
    Given the facts:
      | form.kind                 | <kind>  |
      | concrete.slump            | <slump> |
      | placement.vibration_depth | <depth> |
      | form.height               | <h>     |
      | placement.rate            | <R>     |
      | concrete.temperature      | <T>     |
    Then pressure.max is <p>
    And pressure.max is governed by <equation>

    Examples:
      | kind   | slump  | depth  | h      | R        | T    | p          | equation        |
      | wall   | 175 mm | 1.2 m  | 4 m    | 1.5 m/h  | 20 C | 38.35 kPa  | Eq. 4.2.2.1b(b) |
      | wall   | 176 mm | 1.2 m  | 4 m    | 1.5 m/h  | 20 C | 94.18 kPa  | Eq. 4.2.2.1b(a) |
      | wall   | 175 mm | 1.21 m | 4 m    | 1.5 m/h  | 20 C | 94.18 kPa  | Eq. 4.2.2.1b(a) |
      | wall   | 100 mm | 1 m    | 4.2 m  | 1.5 m/h  | 20 C | 38.35 kPa  | Eq. 4.2.2.1b(b) |
      | wall   | 100 mm | 1 m    | 4.21 m | 1.5 m/h  | 20 C | 47.46 kPa  | Eq. 4.2.2.1b(c) |
      | wall   | 100 mm | 1 m    | 4 m    | 2.09 m/h | 20 C | 50.60 kPa  | Eq. 4.2.2.1b(b) |
      | wall   | 100 mm | 1 m    | 4 m    | 2.1 m/h  | 20 C | 51.34 kPa  | Eq. 4.2.2.1b(c) |
      | wall   | 100 mm | 1 m    | 6 m    | 4.5 m/h  | 20 C | 66.83 kPa  | Eq. 4.2.2.1b(c) |
      | wall   | 100 mm | 1 m    | 6 m    | 4.51 m/h | 20 C | 141.26 kPa | Eq. 4.2.2.1b(a) |
      | column | 100 mm | 1 m    | 9 m    | 6 m/h    | 20 C | 131.80 kPa | Eq. 4.2.2.1b(b) |
      | column | 100 mm | 1 m    | 3 m    | 6 m/h    | 20 C | 70.63 kPa  | Eq. 4.2.2.1b(b) |
      | wall   | 100 mm | 1 m    | 4 m    | 0.5 m/h  | 30 C | 30.00 kPa  | Eq. 4.2.2.1b(b) |
      | wall   | 100 mm | 1 m    | 1 m    | 0.5 m/h  | 30 C | 23.54 kPa  | Eq. 4.2.2.1b(b) |
      | wall   | 100 mm | 1 m    | 6 m    | 0.1 m/h  | 40 C | 30.00 kPa  | Eq. 4.2.2.1b(c) |
      | wall   | 100 mm | 1 m    | 2 m    | 4 m/h    | 10 C | 47.09 kPa  | Eq. 4.2.2.1b(c) |

  Scenario: Both coefficients multiply the pressure
    Given the facts:
      | concrete.unit_weight | 2900 kg/m3 |
      | concrete.retarder    | yes        |
    Then pressure.max is 57.53 kPa
    And pressure.depth_of_max is 2.02 m
    Given form.height is "6 m"
    Then pressure.max is 71.20 kPa
    Given form.kind is "column"
    Given placement.rate is "0.2 m/h"
    Then pressure.max is 37.50 kPa

  Scenario Outline: Chemistry coefficient
    Given the facts:
      | concrete.cement   | <cement>   |
      | concrete.slag     | <slag>     |
      | concrete.fly_ash  | <fly ash>  |
      | concrete.retarder | <retarder> |
    Then pressure.chemistry_coefficient is <C_c>

    Examples:
      | cement | slag | fly ash | retarder | C_c |
      | I      | 0%   | 0%      | no       | 1.0 |
      | III    | 0%   | 0%      | yes      | 1.2 |
      | II     | 0%   | 0%      | no       | 1.0 |
      | I/II   | 0%   | 0%      | yes      | 1.2 |
      | V      | 0%   | 0%      | no       | 1.2 |
      | I      | 69%  | 0%      | no       | 1.2 |
      | I      | 0%   | 39%     | no       | 1.2 |
      | I      | 69%  | 0%      | yes      | 1.4 |
      | I      | 70%  | 0%      | no       | 1.4 |
      | I      | 70%  | 0%      | yes      | 1.5 |
      | I      | 0%   | 40%     | no       | 1.4 |
      | I      | 0%   | 40%     | yes      | 1.5 |

  Scenario: The job gives its own chemistry coefficient
    Given the facts:
      | pressure.chemistry_coefficient | 1.3 |
    Then pressure.chemistry_coefficient is 1.3
    And pressure.max has a note containing "in place of Table"

  Scenario Outline: Unit weight coefficient
    Given the facts:
      | concrete.unit_weight | <weight> |
    Then pressure.unit_weight_coefficient is <C_w>

    Examples:
      | weight     | C_w    |
      | 1300 kg/m3 | 0.8000 |
      | 1500 kg/m3 | 0.8233 |
      | 2239 kg/m3 | 0.9825 |
      | 2240 kg/m3 | 1.0000 |
      | 2400 kg/m3 | 1.0000 |
      | 2401 kg/m3 | 1.0349 |
      | 3000 kg/m3 | 1.2931 |

  Scenario Outline: Plan dimensions decide between wall and column
    Given the facts:
      | form.kind   | <kind>   |
      | form.length | <length> |
    Then pressure.element is "<element>"
    And pressure.element has a note containing "counts as a <element>"

    Examples:
      | kind   | length | element |
      | wall   | 2 m    | column  |
      | column | 2.01 m | wall    |

  Scenario: Self-consolidating concrete takes liquid head until it is measured
    Given the facts:
      | concrete.self_consolidating | yes |
    Then pressure.max is 94.18 kPa
    Given pressure.measured is "47.09 kPa"
    Then pressure.max is 47.09 kPa
    And the check attest:4.2.2.3 is needs attestation

  Scenario: Pumped from the base
    Given the facts:
      | placement.pumped_from_base | yes |
    Then pressure.max is 117.72 kPa
    And pressure.depth_of_max is 4 m
    And the check pressure.monitored is needs attestation
    Given pressure.measured is "94.18 kPa"
    Then pressure.max is 117.72 kPa
    Given pressure.measured is "188.35 kPa"
    Then pressure.max is 188.35 kPa

  Scenario: External vibration and expansive cement each need an allowance
    Given the facts:
      | placement.external_vibration | yes |
    Then pressure.max asks for pressure.vibration_allowance
    Given pressure.vibration_allowance is "10 kPa"
    Then pressure.max is 48.35 kPa
    And the check attest:4.2.2.5 is needs attestation
    Given concrete.expansive is "yes"
    Then pressure.max asks for pressure.expansion_allowance
    Given pressure.expansion_allowance is "10 kPa"
    Then pressure.max is 58.35 kPa

  Scenario: Expansive cement alone
    Given the facts:
      | pressure.expansion_allowance | 10 kPa |
    Then pressure.max is 48.35 kPa

  Scenario: A slipform does not take these equations
    Given the facts:
      | form.slipform | yes |
    Then pressure.max needs input
    And the check reserved:4.2.2.6 is undetermined
