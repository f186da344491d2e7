Feature: Young slabs (Multistory 5 to 7)
  At full strength a slab carries (1.4 x 100 + 1.7 x 100) / 1.3 = 238.5 psf. The loads are from the iterative method
  in tests/mechanics/test_procedures.py.

  Background:
    Given the job "../jobs/tributary-eight-story.toml"

  Scenario: Floor 4 governs, with 0.86 + 0.04 x 5 / 18 of its strength
    Then the check shoring.slab_strength has a demand of 192.8 psf
    And the check shoring.slab_strength has a capacity of 207.7 psf
    And the check shoring.slab_strength passes
    And the check shoring.sequence passes
    And shoring.governing_floor is 4
    And shoring.governing_day is 35 days
    And shoring.governing_age is 14 days
    And shoring.stripping_governs is no
    And the job has a note containing "Floor 4 governs, 35 days after the first casting and 14 days old, while floor 6 is cast"

  Scenario Outline: Other schedules
    Given the facts:
      | shoring.floors          | <floors>   |
      | shoring.shored_levels   | <shored>   |
      | shoring.reshored_levels | <reshored> |
      | shoring.cycle_time      | <cycle>    |
      | shoring.stripping_age   | <strip>    |
    Then shoring.slab_strength is <ratio>
    And shoring.governing_floor is <floor>
    And shoring.governing_day is <day>
    And shoring.stripping_governs is <step>

    Examples:
      | floors | shored | reshored | cycle  | strip  | ratio  | floor | day     | step |
      | 8      | 2      | 0        | 7 days | 4 days | 1.240  | 2     | 21 days | no   |
      | 8      | 2      | 2        | 120 h  | 4 days | 1.021  | 4     | 25 days | no   |
      | 8      | 1      | 2        | 7 days | 1 days | 2.157  | 1     | 1 days  | yes  |
      | 20     | 4      | 6        | 7 days | 4 days | 0.8628 | 4     | 46 days | yes  |

  Scenario: A slab far below the last reshore takes no construction load
    Then young_slab.load[10 down, casting] is 0 psf
    And young_slab.floor[10 down, casting] is 0

  Scenario: A slab under one day old has no capacity
    Given shoring.stripping_age is "20 h"
    Then the check shoring.slab_strength fails
    And the check shoring.slab_strength has a capacity of 0 psf
    And the job has a note containing "while floor 1 is stripped or reshored"
    And shoring.stripped_floor is 1

  Scenario: Shores cannot come out after the next casting
    Given shoring.stripping_age is "8 days"
    Then the check shoring.sequence fails

  Scenario Outline: Table 3, never above 1
    Given shoring.cycle_time is "<age>"
    And shoring.curing_temperature is "90 F"
    Then young_slab.gain[1 down, casting] is <warm>
    Given shoring.curing_temperature is "55 F"
    Then young_slab.gain[1 down, casting] is <cool>
    Given shoring.curing_temperature is "40 F"
    Then young_slab.gain[1 down, casting] is <cold>

    Examples:
      | age     | warm | cool | cold |
      | 1 days  | 0.31 | 0.15 | 0.03 |
      | 2 days  | 0.47 | 0.28 | 0.11 |
      | 3 days  | 0.59 | 0.40 | 0.18 |
      | 4 days  | 0.66 | 0.49 | 0.24 |
      | 5 days  | 0.72 | 0.57 | 0.32 |
      | 6 days  | 0.76 | 0.63 | 0.39 |
      | 7 days  | 0.79 | 0.68 | 0.44 |
      | 8 days  | 0.81 | 0.72 | 0.48 |
      | 9 days  | 0.83 | 0.75 | 0.52 |
      | 10 days | 0.85 | 0.77 | 0.56 |
      | 11 days | 0.86 | 0.80 | 0.59 |
      | 12 days | 0.88 | 0.82 | 0.62 |
      | 13 days | 0.89 | 0.84 | 0.64 |
      | 14 days | 0.90 | 0.86 | 0.67 |
      | 21 days | 0.96 | 0.94 | 0.80 |
      | 28 days | 1.00 | 1.00 | 0.88 |

  Scenario Outline: Types II and III get nothing beyond Type I: midway between 3 and 4 days, and 55 and 73 F
    Given the facts:
      | concrete.cement            | <cement> |
      | shoring.stripping_age      | 3.5 days |
      | shoring.curing_temperature | 64 F     |
    Then young_slab.gain[newest, stripping] is 0.535

    Examples:
      | cement |
      | II     |
      | I/II   |
      | III    |

  Scenario Outline: What the table does not cover needs a test
    Given <fact> is "<value>"
    Then the check shoring.slab_strength is undetermined
    Given the facts:
      | testing.concrete           | maturity |
      | shoring.specified_strength | 4000 psi |
      | shoring.tested_strength    | 3400 psi |
      | shoring.tested_age         | 4 days   |
    Then shoring.slab_strength is 0.9513
    Given shoring.tested_age is "5 days"
    Then the check shoring.slab_strength is undetermined

    Examples:
      | fact                       | value |
      | concrete.cement            | IL    |
      | concrete.slag              | 10%   |
      | concrete.fly_ash           | 10%   |
      | shoring.curing_temperature | 39 F  |

  Scenario Outline: A test at 7 days, where the table has 0.79, and 0.66 at 4 days
    Given the facts:
      | shoring.curing_temperature | 73 F       |
      | testing.concrete           | maturity   |
      | shoring.specified_strength | 4000 psi   |
      | shoring.tested_strength    | <strength> |
      | shoring.tested_age         | 7 days     |
    Then young_slab.gain[newest, stripping] is <before>
    And young_slab.gain[1 down, casting] is <after>
    And young_slab.gain[4 down, casting] is <after>

    Examples:
      | strength | before | after |
      | 1580 psi | 0.33   | 0.395 |
      | 3600 psi | 0.66   | 0.9   |
      | 4400 psi | 0.66   | 1     |

  Scenario: A test needs its age and its method
    Given the facts:
      | shoring.specified_strength | 4000 psi |
      | shoring.tested_strength    | 3400 psi |
      | shoring.tested_age         | 4 days   |
    Then the check shoring.slab_strength is undetermined
    Given testing.concrete is "maturity"
    And shoring.tested_age is not given
    Then shoring.slab_strength asks for shoring.tested_age

  Scenario: A retarder is noted
    Given concrete.retarder is "yes"
    Then the job has a note containing "does not allow for a retarder"
