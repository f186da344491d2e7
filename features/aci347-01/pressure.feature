Feature: Pressure under ACI 347-01

  Background:
    Given the edition "aci347-01"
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

  Scenario: Hurd's Example 1, which prints 1234 psf because it rounds C_w to 0.97
    Given the facts:
      | form.height          | 14 ft   |
      | concrete.unit_weight | 135 pcf |
      | concrete.retarder    | yes     |
      | concrete.temperature | 60 F    |
      | placement.rate       | 4 ft/h  |
    Then pressure.base_value is 1060 psf
    And pressure.max is 1228 psf
    And pressure.max is governed by Eq. 2c
    And pressure.depth_of_max is 9.1 ft

  Scenario: Hurd's Example 2, held to liquid head
    Given the facts:
      | form.kind            | column  |
      | form.height          | 18 ft   |
      | concrete.unit_weight | 145 pcf |
      | concrete.fly_ash     | 30%     |
      | placement.rate       | 12 ft/h |
      | concrete.temperature | 50 F    |
    Then pressure.base_value is 2310 psf
    And pressure.max is 2610 psf
    And pressure.depth_of_max is 18.0 ft
    And the check pressure.stiffens is not applicable

  Scenario: Hurd's Example 3, which rounds the base value first
    Given the facts:
      | form.kind            | column  |
      | form.height          | 18 ft   |
      | concrete.unit_weight | 145 pcf |
      | concrete.fly_ash     | 30%     |
      | placement.rate       | 12 ft/h |
    Then pressure.max is 2032 psf within 1 psf
    And pressure.max is governed by Eq. 2b
    And pressure.depth_of_max is 14.0 ft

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
      | II     | 0%   | 0%      | no       | 1.2 |
      | I/II   | 0%   | 0%      | yes      | 1.4 |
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

  Scenario Outline: Floors and caps
    Given the facts:
      | form.kind            | <kind>     |
      | form.height          | <h>        |
      | concrete.unit_weight | <w>        |
      | placement.rate       | <R>        |
      | concrete.temperature | <T>        |
      | concrete.retarder    | <retarder> |
    Then pressure.max is <p>

    Examples:
      | kind   | h     | w       | R       | T     | retarder | p        |
      | column | 12 ft | 174 pcf | 1 ft/h  | 90 F  | yes      | 720 psf  |
      | wall   | 12 ft | 150 pcf | 1 ft/h  | 110 F | no       | 600 psf  |
      | column | 3 ft  | 150 pcf | 1 ft/h  | 90 F  | no       | 450 psf  |
      | wall   | 3 ft  | 150 pcf | 1 ft/h  | 110 F | no       | 450 psf  |
      | column | 40 ft | 174 pcf | 40 ft/h | 50 F  | yes      | 4320 psf |
      | wall   | 40 ft | 174 pcf | 40 ft/h | 50 F  | yes      | 2880 psf |

  Scenario Outline: Slump, vibration and rate set no limit, and a note says so
    Given the facts:
      | <fact> | <value> |
    Then pressure.max is <p>
    And pressure.max has a note containing "Later editions"

    Examples:
      | fact                      | value   | p        |
      | concrete.slump            | 9 in    | 970 psf  |
      | placement.vibration_depth | 6 ft    | 970 psf  |
      | placement.rate            | 16 ft/h | 1410 psf |

  Scenario: Pumped from the base, past the cap
    Given the facts:
      | placement.pumped_from_base | yes |
    Then pressure.max is 2250 psf
    And pressure.depth_of_max is 12 ft

  Scenario: The rating
    Given the facts:
      | form.rated_pressure | 970 psf |
    Then the check form.pressure_rating passes
    And the verdict is incomplete
    Given section 2 is attested
    Then the verdict is pass
    Given form.rated_pressure is "969 psf"
    Then the verdict is fail

  Scenario Outline: Placements that the article does not cover
    Given the facts:
      | <fact> | <value> |
    Then pressure.max is undetermined
    And the check reserved:5 is undetermined

    Examples:
      | fact                         | value   |
      | concrete.self_consolidating  | yes     |
      | placement.external_vibration | yes     |
      | concrete.expansive           | yes     |
      | pressure.measured            | 500 psf |

  Scenario: A slab
    Given the facts:
      | form.kind | slab |
    Then the check reserved:6 is undetermined
    And the verdict is incomplete
