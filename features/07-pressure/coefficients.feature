Feature: The coefficients of Tables 7.2.2.1b and 7.2.2.1c
  Amendment E2 closes the gap that the printed table leaves for a mix high in slag or in fly ash alone.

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

  Scenario Outline: Unit weight coefficient
    Given concrete.unit_weight is "<weight>"
    Then pressure.unit_weight_coefficient is <C_w>

    Examples: The least value, 0.80, is reached at 87 pcf
      | weight   | C_w    |
      | 60 pcf   | 0.8000 |
      | 86.9 pcf | 0.8000 |
      | 87 pcf   | 0.8000 |
      | 87.1 pcf | 0.8003 |
      | 120 pcf  | 0.9138 |

    Examples: Normal weight is 140 to 150 pcf, both included
      | weight    | C_w    |
      | 139.9 pcf | 0.9824 |
      | 140 pcf   | 1.0000 |
      | 140.1 pcf | 1.0000 |
      | 145 pcf   | 1.0000 |
      | 149.9 pcf | 1.0000 |
      | 150 pcf   | 1.0000 |
      | 150.1 pcf | 1.0352 |
      | 200 pcf   | 1.3793 |

    Examples: Metric
      | weight             | C_w    |
      | 1393 kg/m^3        | 0.8000 |
      | 1395 kg/m^3        | 0.8003 |
      | 2242 kg/m^3        | 0.9826 |
      | 2242.584872 kg/m^3 | 1.0000 |
      | 2243 kg/m^3        | 1.0000 |
      | 2402 kg/m^3        | 1.0000 |
      | 2402.769506 kg/m^3 | 1.0000 |
      | 2403 kg/m^3        | 1.0346 |

  Scenario Outline: Chemistry coefficient, where the editions agree
    Given the edition "<edition>"
    And the facts:
      | concrete.cement   | <cement>   |
      | concrete.slag     | <slag>     |
      | concrete.fly_ash  | <fly_ash>  |
      | concrete.retarder | <retarder> |
    Then pressure.chemistry_coefficient is <C_c>
    And pressure.chemistry_coefficient is governed by Table 7.2.2.1c
    And pressure.chemistry_coefficient cites no amendment

    Examples: Plain Types I, II and III
      | edition          | cement | slag | fly_ash | retarder | C_c |
      | draft            | I      | 0%   | 0%      | no       | 1.0 |
      | draft            | I      | 0%   | 0%      | yes      | 1.2 |
      | draft            | II     | 0%   | 0%      | no       | 1.0 |
      | draft            | II     | 0%   | 0%      | yes      | 1.2 |
      | draft            | III    | 0%   | 0%      | no       | 1.0 |
      | draft            | III    | 0%   | 0%      | yes      | 1.2 |
      | draft            | I/II   | 0%   | 0%      | no       | 1.0 |
      | draft            | I/II   | 0%   | 0%      | yes      | 1.2 |
      | draft-as-printed | I      | 0%   | 0%      | no       | 1.0 |
      | draft-as-printed | I      | 0%   | 0%      | yes      | 1.2 |
      | draft-as-printed | II     | 0%   | 0%      | no       | 1.0 |
      | draft-as-printed | II     | 0%   | 0%      | yes      | 1.2 |
      | draft-as-printed | III    | 0%   | 0%      | no       | 1.0 |
      | draft-as-printed | III    | 0%   | 0%      | yes      | 1.2 |
      | draft-as-printed | I/II   | 0%   | 0%      | no       | 1.0 |
      | draft-as-printed | I/II   | 0%   | 0%      | yes      | 1.2 |

    Examples: Other cements
      | edition          | cement | slag | fly_ash | retarder | C_c |
      | draft            | IV     | 0%   | 0%      | no       | 1.2 |
      | draft            | V      | 0%   | 0%      | no       | 1.2 |
      | draft            | IL     | 0%   | 0%      | no       | 1.2 |
      | draft            | IP     | 0%   | 0%      | no       | 1.2 |
      | draft            | IS     | 0%   | 0%      | no       | 1.2 |
      | draft            | IT     | 0%   | 0%      | no       | 1.2 |
      | draft            | other  | 0%   | 0%      | no       | 1.2 |
      | draft            | V      | 0%   | 0%      | yes      | 1.4 |
      | draft-as-printed | IV     | 0%   | 0%      | no       | 1.2 |
      | draft-as-printed | V      | 0%   | 0%      | no       | 1.2 |
      | draft-as-printed | IL     | 0%   | 0%      | no       | 1.2 |
      | draft-as-printed | IP     | 0%   | 0%      | no       | 1.2 |
      | draft-as-printed | IS     | 0%   | 0%      | no       | 1.2 |
      | draft-as-printed | IT     | 0%   | 0%      | no       | 1.2 |
      | draft-as-printed | other  | 0%   | 0%      | no       | 1.2 |
      | draft-as-printed | V      | 0%   | 0%      | yes      | 1.4 |

    Examples: Blends under 70% slag and 40% fly ash
      | edition          | cement | slag  | fly_ash | retarder | C_c |
      | draft            | I      | 0.1%  | 0%      | no       | 1.2 |
      | draft            | I      | 0%    | 0.1%    | no       | 1.2 |
      | draft            | I      | 69.9% | 0%      | no       | 1.2 |
      | draft            | I      | 0%    | 39.9%   | no       | 1.2 |
      | draft            | II     | 30%   | 20%     | yes      | 1.4 |
      | draft-as-printed | I      | 0.1%  | 0%      | no       | 1.2 |
      | draft-as-printed | I      | 0%    | 0.1%    | no       | 1.2 |
      | draft-as-printed | I      | 69.9% | 0%      | no       | 1.2 |
      | draft-as-printed | I      | 0%    | 39.9%   | no       | 1.2 |
      | draft-as-printed | II     | 30%   | 20%     | yes      | 1.4 |

  Scenario Outline: With E2, either high slag or high fly ash selects the last rows
    Given the edition "draft"
    And the facts:
      | concrete.cement   | <cement>   |
      | concrete.slag     | <slag>     |
      | concrete.fly_ash  | <fly_ash>  |
      | concrete.retarder | <retarder> |
    Then pressure.chemistry_coefficient is <C_c>
    And pressure.chemistry_coefficient cites amendment E2

    Examples:
      | cement | slag  | fly_ash | retarder | C_c |
      | I      | 0%    | 45%     | no       | 1.4 |
      | I      | 0%    | 45%     | yes      | 1.5 |
      | I      | 0%    | 40%     | no       | 1.4 |
      | I      | 0%    | 40.1%   | no       | 1.4 |
      | I      | 70%   | 0%      | no       | 1.4 |
      | I      | 70.1% | 0%      | no       | 1.4 |
      | I      | 70%   | 0%      | yes      | 1.5 |
      | IS     | 80%   | 10%     | no       | 1.4 |
      | IP     | 30%   | 40%     | yes      | 1.5 |

  Scenario Outline: As printed, such a mix matches no row
    Given the edition "draft-as-printed"
    And the facts:
      | concrete.cement   | <cement>   |
      | concrete.slag     | <slag>     |
      | concrete.fly_ash  | <fly_ash>  |
      | concrete.retarder | <retarder> |
    Then pressure.chemistry_coefficient is undetermined
    And pressure.max is undetermined

    Examples:
      | cement | slag  | fly_ash | retarder |
      | I      | 0%    | 45%     | no       |
      | I      | 0%    | 45%     | yes      |
      | I      | 0%    | 40%     | no       |
      | I      | 0%    | 40.1%   | no       |
      | I      | 70%   | 0%      | no       |
      | I      | 70.1% | 0%      | no       |
      | I      | 70%   | 0%      | yes      |
      | IS     | 80%   | 10%     | no       |
      | IP     | 30%   | 40%     | yes      |

  Scenario Outline: The last printed rows need both, which adds up to more than a whole mix
    Given the edition "<edition>"
    And the facts:
      | concrete.slag     | 70%        |
      | concrete.fly_ash  | 40%        |
      | concrete.retarder | <retarder> |
    Then pressure.chemistry_coefficient is <C_c>

    Examples:
      | edition          | retarder | C_c |
      | draft            | no       | 1.4 |
      | draft            | yes      | 1.5 |
      | draft-as-printed | no       | 1.4 |
      | draft-as-printed | yes      | 1.5 |

  # 1.4 x (150 + 9000 x 5 / 60)
  Scenario: 45% fly ash raises the pressure, citing E2
    Given the edition "draft"
    And concrete.fly_ash is "45%"
    Then pressure.max is 1260 psf
    And pressure.max cites amendment E2

  Scenario: The gap does not matter under liquid head
    Given the edition "draft-as-printed"
    And concrete.fly_ash is "45%"
    And concrete.slump is "9 in"
    Then pressure.max is 1800 psf

  Scenario Outline: A job can give the chemistry coefficient itself
    Given the edition "<edition>"
    And concrete.fly_ash is "45%"
    And pressure.chemistry_coefficient is "1.3"
    Then pressure.max is 1170 psf
    And pressure.max cites no amendment
    And pressure.max has a note containing "in place of Table 7.2.2.1c"

    Examples:
      | edition          |
      | draft            |
      | draft-as-printed |
