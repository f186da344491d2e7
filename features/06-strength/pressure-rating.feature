Feature: A manufactured form's rating against the pressure (6.1.1)
  Unless a scenario changes it, the wall takes Eq. 7.2.2.1b: 150 + 9000 x 5 / 60 = 900 psf, under a liquid head of
  150 x 12 = 1800 psf.

  Background:
    Given the facts:
      | form.kind                 | wall    |
      | form.height               | 12 ft   |
      | concrete.unit_weight      | 150 pcf |
      | concrete.slump            | 4 in    |
      | concrete.temperature      | 60 F    |
      | concrete.cement           | I       |
      | concrete.slag             | 0%      |
      | concrete.fly_ash          | 0%      |
      | concrete.retarder         | no      |
      | placement.rate            | 5 ft/h  |
      | placement.vibration_depth | 4 ft    |

  Scenario Outline: The rating has to be at least the pressure
    Given the edition "<edition>"
    And form.rated_pressure is "<rating>"
    Then the check form.pressure_rating <result>
    And form.pressure_rating is <ratio>
    And the check form.pressure_rating has a demand of 900 psf
    And the check form.pressure_rating has a capacity of <rating>
    And form.pressure_rating cites 6.1.1

    Examples:
      | edition          | rating    | result | ratio  |
      | draft            | 1200 psf  | passes | 0.7500 |
      | draft            | 901 psf   | passes | 0.9989 |
      | draft            | 900 psf   | passes | 1.0000 |
      | draft            | 899 psf   | fails  | 1.0011 |
      | draft            | 600 psf   | fails  | 1.5000 |
      | draft            | 43.1 kPa  | passes | 0.9998 |
      | draft            | 43.09 kPa | fails  | 1.0001 |
      | draft-as-printed | 1200 psf  | passes | 0.7500 |
      | draft-as-printed | 901 psf   | passes | 0.9989 |
      | draft-as-printed | 900 psf   | passes | 1.0000 |
      | draft-as-printed | 899 psf   | fails  | 1.0011 |
      | draft-as-printed | 600 psf   | fails  | 1.5000 |
      | draft-as-printed | 43.1 kPa  | passes | 0.9998 |
      | draft-as-printed | 43.09 kPa | fails  | 1.0001 |

  Scenario Outline: The pressure is not factored under either method
    Given form.rated_pressure is "1000 psf"
    And design.method is "<method>"
    Then form.pressure_rating is 0.900

    Examples:
      | method |
      | ASD    |
      | LRFD   |

  Scenario: Pumping from the base overloads a form that was enough
    Given form.rated_pressure is "2000 psf"
    And placement.pumped_from_base is "yes"
    Then the check form.pressure_rating fails
    And form.pressure_rating is 1.125

  Scenario Outline: Amendment E1 can turn a pass into a failure
    Given the edition "<edition>"
    And form.rated_pressure is "1335 psf"
    And placement.rate is "10 ft/h"
    Then the check form.pressure_rating <result>
    And the check form.pressure_rating has a demand of <demand>

    Examples:
      | edition          | result | demand     |
      | draft            | fails  | 1340.0 psf |
      | draft-as-printed | passes | 1333.3 psf |

  Scenario: A form with no rating does not pass
    Then the check form.pressure_rating is needs input
    And form.pressure_rating asks for form.rated_pressure

  Scenario: An unknown pressure does not pass
    Given form.rated_pressure is "5000 psf"
    And placement.rate is not given
    Then the check form.pressure_rating is needs input
    And form.pressure_rating asks for placement.rate

  Scenario: Nor does an undetermined one
    Given the edition "draft-as-printed"
    And form.rated_pressure is "5000 psf"
    And concrete.fly_ash is "45%"
    Then the check form.pressure_rating is undetermined

  Scenario: Attesting the section does not cover the check
    Given form.rated_pressure is "600 psf"
    And section 6.1.1 is attested
    Then the check form.pressure_rating fails

  Scenario: A column form is checked
    Given form.kind is "column"
    And form.rated_pressure is "1800 psf"
    Then form.pressure_rating is 0.500

  Scenario: A slab form is not
    Given form.kind is "slab"
    And form.rated_pressure is "1800 psf"
    Then the check form.pressure_rating is not applicable
