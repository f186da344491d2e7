Feature: Pressure under aci347-04

  Background:
    Given the edition "aci347-04"
    And the facts:
      | form.kind                 | wall    |
      | form.height               | 12 ft   |
      | concrete.unit_weight      | 150 pcf |
      | concrete.slump            | 4 in    |
      | concrete.temperature      | 70 F    |
      | concrete.cement           | I       |
      | concrete.slag             | 0%      |
      | concrete.fly_ash          | 0%      |
      | concrete.retarder         | no      |
      | placement.rate            | 5 ft/h  |
      | placement.vibration_depth | 3 ft    |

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
      | kind   | slump  | depth  | h       | R         | T     | p          | equation |
      | wall   | 7 in   | 4 ft   | 12 ft   | 5 ft/h    | 70 F  | 792.9 psf  | Eq. 2.3  |
      | wall   | 7.1 in | 4 ft   | 12 ft   | 5 ft/h    | 70 F  | 1800.0 psf | Eq. 2.1a |
      | wall   | 7 in   | 4.1 ft | 12 ft   | 5 ft/h    | 70 F  | 1800.0 psf | Eq. 2.1a |
      | wall   | 4 in   | 3 ft   | 14 ft   | 5 ft/h    | 70 F  | 792.9 psf  | Eq. 2.3  |
      | wall   | 4 in   | 3 ft   | 14.1 ft | 5 ft/h    | 70 F  | 970.0 psf  | Eq. 2.4  |
      | wall   | 4 in   | 3 ft   | 12 ft   | 6.9 ft/h  | 70 F  | 1037.1 psf | Eq. 2.3  |
      | wall   | 4 in   | 3 ft   | 12 ft   | 7 ft/h    | 70 F  | 1050.0 psf | Eq. 2.4  |
      | wall   | 4 in   | 3 ft   | 20 ft   | 15 ft/h   | 40 F  | 2285.0 psf | Eq. 2.4  |
      | wall   | 4 in   | 3 ft   | 20 ft   | 15.1 ft/h | 70 F  | 3000.0 psf | Eq. 2.1a |
      | column | 4 in   | 3 ft   | 30 ft   | 25 ft/h   | 60 F  | 3900.0 psf | Eq. 2.2  |
      | column | 4 in   | 3 ft   | 10 ft   | 25 ft/h   | 60 F  | 1500.0 psf | Eq. 2.2  |
      | column | 4 in   | 3 ft   | 10 ft   | 1 ft/h    | 90 F  | 600.0 psf  | Eq. 2.2  |
      | wall   | 4 in   | 3 ft   | 12 ft   | 1 ft/h    | 90 F  | 600.0 psf  | Eq. 2.3  |
      | wall   | 4 in   | 3 ft   | 3 ft    | 1 ft/h    | 90 F  | 450.0 psf  | Eq. 2.3  |
      | wall   | 4 in   | 3 ft   | 20 ft   | 1 ft/h    | 110 F | 600.0 psf  | Eq. 2.4  |
      | wall   | 4 in   | 3 ft   | 6 ft    | 12 ft/h   | 50 F  | 900.0 psf  | Eq. 2.4  |

  Scenario: Both coefficients multiply the pressure
    Given the facts:
      | concrete.unit_weight | 174 pcf |
      | concrete.retarder    | yes     |
    Then pressure.max is 1141.7 psf
    And pressure.depth_of_max is 6.56 ft
    Given form.height is "20 ft"
    Then pressure.max is 1396.8 psf
    Given form.kind is "column"
    Given placement.rate is "1 ft/h"
    Then pressure.max is 720 psf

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
      | I      | 70%  | 0%      | yes      | 1.4 |
      | I      | 0%   | 40%     | no       | 1.4 |
      | I      | 0%   | 40%     | yes      | 1.4 |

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
      | weight  | C_w    |
      | 80 pcf  | 0.8000 |
      | 90 pcf  | 0.8103 |
      | 139 pcf | 0.9793 |
      | 140 pcf | 1.0000 |
      | 150 pcf | 1.0000 |
      | 151 pcf | 1.0414 |
      | 200 pcf | 1.3793 |

  Scenario Outline: Plan dimensions decide between wall and column
    Given the facts:
      | form.kind   | <kind>   |
      | form.length | <length> |
    Then pressure.element is "<element>"
    And pressure.element has a note containing "counts as a <element>"

    Examples:
      | kind   | length | element |
      | wall   | 6.5 ft | column  |
      | column | 6.6 ft | wall    |

  Scenario: Self-consolidating concrete takes liquid head until it is measured
    Given the facts:
      | concrete.self_consolidating | yes |
    Then pressure.max is 1800.0 psf
    Given pressure.measured is "900.0 psf"
    Then pressure.max is 900.0 psf
    And the check attest:2.2.2.2 is needs attestation

  Scenario: Pumped from the base
    Given the facts:
      | placement.pumped_from_base | yes |
    Then pressure.max is 2250.0 psf
    And pressure.depth_of_max is 12 ft
    Given pressure.measured is "1800.0 psf"
    Then pressure.max is 2250.0 psf
    Given pressure.measured is "3600.0 psf"
    Then pressure.max is 3600.0 psf

  Scenario: External vibration and expansive cement each need an allowance
    Given the facts:
      | placement.external_vibration | yes |
    Then pressure.max asks for pressure.vibration_allowance
    Given pressure.vibration_allowance is "200 psf"
    Then pressure.max is 992.9 psf
    And the check attest:2.2.2.4 is needs attestation
    Given concrete.expansive is "yes"
    Then pressure.max asks for pressure.expansion_allowance
    Given pressure.expansion_allowance is "200 psf"
    Then pressure.max is 1192.9 psf

  Scenario: Expansive cement alone
    Given the facts:
      | pressure.expansion_allowance | 200 psf |
    Then pressure.max is 992.9 psf

  Scenario: A slipform does not take these equations
    Given the facts:
      | form.slipform | yes |
    Then pressure.max needs input
    And the check reserved:2.2.2.5 is undetermined
