Feature: Eqs. 7.2.2.1a to 7.2.2.1c, with their floor and cap
  Unless a scenario changes it, the wall takes Eq. 7.2.2.1b: 150 + 9000 x 5 / 60 = 900 psf, under a liquid head of
  150 x 12 = 1800 psf. The floor is 600 C_w, and the cap of liquid head is applied after it.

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

  # 1.0 x 1.2 x (150 + 9000 x 4 / 80) = 720, reached at 720 / 150 = 4.8 ft
  Scenario Outline: The wall of the handbook's section 7.8
    Given the edition "<edition>"
    And the facts:
      | concrete.temperature | 80 F   |
      | concrete.retarder    | yes    |
      | placement.rate       | 4 ft/h |
    Then pressure.max is 720 psf
    And pressure.max is governed by Eq. 7.2.2.1b
    And pressure.max cites no amendment
    And pressure.unit_weight_coefficient is 1.000
    And pressure.chemistry_coefficient is 1.200
    And pressure.depth_of_max is 4.80 ft

    Examples:
      | edition          |
      | draft            |
      | draft-as-printed |

  # 20 °C is 68 °F, and 1.5 m/h is 4.921 ft/h
  Scenario: A wall given in metric units
    Given the facts:
      | form.height               | 3.6 m      |
      | concrete.unit_weight      | 2400 kg/m³ |
      | concrete.slump            | 100 mm     |
      | concrete.temperature      | 20 °C      |
      | placement.rate            | 1,5 m/h    |
      | placement.vibration_depth | 1 m        |
    Then pressure.max is 38.37 kPa
    And pressure.max is 801.3 psf

  Scenario Outline: Liquid head is weight times height, with no floor and no coefficients
    Given the facts:
      | concrete.slump       | 9 in     |
      | concrete.retarder    | yes      |
      | concrete.unit_weight | <weight> |
      | form.height          | <height> |
    Then pressure.max is <pressure>
    And pressure.max is governed by Eq. 7.2.2.1a
    And pressure.depth_of_max is <height>

    Examples:
      | weight    | height | pressure  |
      | 150 pcf   | 2 ft   | 300 psf   |
      | 110 pcf   | 10 ft  | 1100 psf  |
      | 200 pcf   | 30 ft  | 6000 psf  |
      | 24 kN/m^3 | 3 m    | 72.00 kPa |

  Scenario Outline: The fitted equations
    Given the facts:
      | form.height                    | <height>      |
      | concrete.unit_weight           | <weight>      |
      | placement.rate                 | <rate>        |
      | concrete.temperature           | <temperature> |
      | pressure.chemistry_coefficient | <C_c>         |
    Then pressure.max is <pressure>
    And pressure.max is governed by Eq. 7.2.2.1<eq>

    Examples: Between floor and cap
      | height | weight  | rate    | temperature | C_c | eq | pressure   |
      | 12 ft  | 150 pcf | 3 ft/h  | 40 F        | 1   | b  | 825.0 psf  |
      | 12 ft  | 100 pcf | 5 ft/h  | 60 F        | 1.2 | b  | 912.4 psf  |
      | 12 ft  | 180 pcf | 5 ft/h  | 60 F        | 1.4 | b  | 1564.1 psf |
      | 20 ft  | 150 pcf | 3 ft/h  | 40 F        | 1   | c  | 1445.0 psf |
      | 20 ft  | 100 pcf | 10 ft/h | 60 F        | 1.2 | c  | 1358.5 psf |
      | 20 ft  | 180 pcf | 10 ft/h | 60 F        | 1.4 | c  | 2328.8 psf |

    Examples: Below, on and above the floor
      | height | weight  | rate      | temperature | C_c | eq | pressure  |
      | 12 ft  | 150 pcf | 2.99 ft/h | 60 F        | 1   | b  | 600.0 psf |
      | 12 ft  | 150 pcf | 3 ft/h    | 60 F        | 1   | b  | 600.0 psf |
      | 12 ft  | 150 pcf | 3.01 ft/h | 60 F        | 1   | b  | 601.5 psf |
      | 20 ft  | 150 pcf | 0.5 ft/h  | 100 F       | 1   | c  | 600.0 psf |
      | 20 ft  | 150 pcf | 1 ft/h    | 103 F       | 1   | c  | 600.0 psf |
      | 20 ft  | 150 pcf | 2.5 ft/h  | 112 F       | 1   | c  | 600.0 psf |
      | 20 ft  | 150 pcf | 2.6 ft/h  | 112 F       | 1   | c  | 602.5 psf |

    Examples: The floor takes C_w but not C_c
      | height | weight  | rate     | temperature | C_c  | eq | pressure  |
      | 12 ft  | 150 pcf | 1 ft/h   | 90 F        | 1.4  | b  | 600.0 psf |
      | 12 ft  | 100 pcf | 1 ft/h   | 90 F        | 1    | b  | 506.9 psf |
      | 12 ft  | 180 pcf | 1 ft/h   | 90 F        | 1    | b  | 744.8 psf |
      | 20 ft  | 100 pcf | 0.5 ft/h | 110 F       | 1    | c  | 506.9 psf |
      | 20 ft  | 180 pcf | 0.5 ft/h | 110 F       | 1.05 | c  | 744.8 psf |

    Examples: Below, on and above the cap
      | height  | weight  | rate   | temperature | C_c | eq | pressure   |
      | 5.99 ft | 150 pcf | 5 ft/h | 60 F        | 1   | b  | 898.5 psf  |
      | 6 ft    | 150 pcf | 5 ft/h | 60 F        | 1   | b  | 900.0 psf  |
      | 6.01 ft | 150 pcf | 5 ft/h | 60 F        | 1   | b  | 900.0 psf  |
      | 7.99 ft | 150 pcf | 7 ft/h | 60 F        | 1   | c  | 1198.5 psf |
      | 8 ft    | 150 pcf | 7 ft/h | 60 F        | 1   | c  | 1200.0 psf |
      | 8.01 ft | 150 pcf | 7 ft/h | 60 F        | 1   | c  | 1200.0 psf |

    Examples: The floor never lifts the pressure above liquid head
      | height | weight  | rate   | temperature | C_c | eq | pressure  |
      | 3 ft   | 150 pcf | 1 ft/h | 90 F        | 1   | b  | 450.0 psf |
      | 4 ft   | 150 pcf | 1 ft/h | 90 F        | 1   | b  | 600.0 psf |
      | 4.1 ft | 150 pcf | 1 ft/h | 90 F        | 1   | b  | 600.0 psf |
      | 3 ft   | 150 pcf | 7 ft/h | 90 F        | 1   | c  | 450.0 psf |

  # 150 + (43,400 + 2800 x 10) / 60
  Scenario: Amendment E1 raises the constant from 43,000 to 43,400
    Given the edition "draft"
    And placement.rate is "10 ft/h"
    Then pressure.max is 1340.0 psf
    And pressure.max cites amendment E1

  Scenario: As printed, the constant is 43,000
    Given the edition "draft-as-printed"
    And placement.rate is "10 ft/h"
    Then pressure.max is 1333.3 psf
    And pressure.max cites no amendment

  Scenario Outline: Only with E1 do the two equations meet at 7 ft/h
    Given the edition "<edition>"
    And placement.rate is "7 ft/h"
    Then pressure.by_equation_b is 1200.0 psf
    And pressure.by_equation_c is <pressure>

    Examples:
      | edition          | pressure   |
      | draft            | 1200.0 psf |
      | draft-as-printed | 1193.3 psf |
