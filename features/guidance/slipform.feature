Feature: Slipform pressure

  Background:
    Given the edition "aci347r-14"
    And the facts:
      | form.kind                | wall    |
      | form.height              | 4 ft    |
      | form.slipform            | yes     |
      | form.rated_pressure      | 600 psf |
      | concrete.unit_weight     | 150 pcf |
      | concrete.temperature     | 60 F    |
      | placement.rate           | 1 ft/h  |
      | slipform.heavy_vibration | no      |

  Scenario Outline: The pressure is known, and the job stays open
    Given the edition "<edition>"
    # 100 + 6000 * 1 / 60
    Then pressure.max is 200 psf
    And pressure.max has a note containing "second-hand guidance from one source"
    And the check form.pressure_rating passes
    And the check reserved:<section> is undetermined
    And the verdict is incomplete
    # 100 + 6000 * 6 / 60 = 700, over the liquid head of 150 * 4
    Given placement.rate is "6 ft/h"
    Then pressure.max is 600 psf within 0.1%
    Given placement.pumped_from_base is "yes"
    Then pressure.max is 750 psf within 0.1%

    Examples:
      | edition       | section |
      | aci347r-14    | 4.2.2.6 |
      | aci347r-14-si | 4.2.2.6 |
      | aci347-04     | 2.2.2.5 |
      | aci347-01     | 7       |

  Scenario: SI facts are converted
    Given the edition "aci347r-14-si"
    And concrete.temperature is "20 C"
    And placement.rate is "0.3 m/h"
    # 100 + 6000 * 0.98425 / 68 = 186.85 psf
    Then pressure.max is 8.946 kPa

  Scenario: The job says which vibration, and gives the higher constant
    Given slipform.heavy_vibration is not given
    Then pressure.max needs input
    Given slipform.heavy_vibration is "yes"
    Then pressure.max asks for slipform.pressure_constant
    Given slipform.pressure_constant is "100 psf"
    Then pressure.max is undetermined
    Given slipform.pressure_constant is "175 psf"
    Then pressure.max is 275 psf

  Scenario Outline: Self-consolidating concrete keeps liquid head
    Given the edition "<edition>"
    And concrete.self_consolidating is "yes"
    Then pressure.max is <pressure>

    Examples:
      | edition    | pressure     |
      | aci347r-14 | 600 psf      |
      | aci347-04  | 600 psf      |
      | aci347-01  | undetermined |

  Scenario: A form that stands still takes none of this
    Given form.slipform is "no"
    Then pressure.in_slipform is not applicable

  Scenario: The draft stays silent, and a slipform's facts declare one
    Given the edition "draft"
    And form.slipform is not given
    Then pressure.max is undetermined
    And the check reserved:22 is undetermined
