Feature: Tests, pumping, external vibration and expansive cement (7.2.2.2 to 7.2.2.5)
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

  Scenario Outline: An ordinary pour has nothing to attest under <section>
    Then the check attest:<section> is not applicable

    Examples:
      | section |
      | 7.2.2.2 |
      | 7.2.2.4 |
      | 7.2.2.5 |

  Scenario Outline: A measured pressure replaces the equations, and has to be attested
    Given the edition "<edition>"
    And pressure.measured is "<measured>"
    And concrete.self_consolidating is "<scc>"
    Then pressure.max is <measured>
    And pressure.max cites 7.2.2.2
    And the check attest:7.2.2.2 is needs attestation

    Examples:
      | edition          | measured | scc |
      | draft            | 700 psf  | no  |
      | draft            | 1100 psf | no  |
      | draft            | 55 kPa   | yes |
      | draft-as-printed | 700 psf  | no  |
      | draft-as-printed | 1100 psf | no  |
      | draft-as-printed | 55 kPa   | yes |

  Scenario: The tests are attested
    Given pressure.measured is "700 psf"
    And section 7.2.2.2 is attested
    Then the check attest:7.2.2.2 is attested

  Scenario Outline: Pumping from the base adds 25% to liquid head
    Given the edition "<edition>"
    And placement.pumped_from_base is "yes"
    And form.kind is "<kind>"
    And form.height is "<height>"
    Then pressure.max is <pressure>
    And pressure.max is governed by 7.2.2.3
    And pressure.max assumes pressure.surge
    And pressure.depth_of_max is <height>

    Examples:
      | edition          | kind   | height   | pressure   |
      | draft            | wall   | 12 ft    | 2250 psf   |
      | draft            | column | 20 ft    | 3750 psf   |
      | draft            | wall   | 2 ft     | 375 psf    |
      | draft            | wall   | 3.6576 m | 107.73 kPa |
      | draft-as-printed | wall   | 12 ft    | 2250 psf   |
      | draft-as-printed | column | 20 ft    | 3750 psf   |
      | draft-as-printed | wall   | 2 ft     | 375 psf    |
      | draft-as-printed | wall   | 3.6576 m | 107.73 kPa |

  Scenario Outline: A job can allow for more surge
    Given placement.pumped_from_base is "yes"
    And pressure.surge is "<surge>"
    Then pressure.max is <pressure>

    Examples:
      | surge | pressure |
      | 25%   | 2250 psf |
      | 50%   | 2700 psf |

  Scenario: Pumping governs over self-consolidating concrete
    Given placement.pumped_from_base is "yes"
    And concrete.self_consolidating is "yes"
    Then pressure.max is 2250 psf

  Scenario Outline: A measured pressure can raise that of pumping, but not lower it
    Given placement.pumped_from_base is "yes"
    And pressure.measured is "<measured>"
    Then pressure.max is <pressure>

    Examples:
      | measured | pressure |
      | 2249 psf | 2250 psf |
      | 2250 psf | 2250 psf |
      | 2251 psf | 2251 psf |

  Scenario: External vibration needs the designer's allowance
    Given placement.external_vibration is "yes"
    Then pressure.max asks for pressure.vibration_allowance
    And the check attest:7.2.2.4 is needs attestation

  Scenario Outline: External vibration adds its allowance, even past liquid head
    Given the edition "<edition>"
    And placement.external_vibration is "<flag>"
    And pressure.vibration_allowance is "<allowance>"
    And section 7.2.2.4 is attested
    Then pressure.max is <pressure>
    And pressure.max cites 7.2.2.4
    And the check attest:7.2.2.4 is attested

    Examples:
      | edition          | flag | allowance | pressure  |
      | draft            | yes  | 200 psf   | 1100 psf  |
      | draft            | yes  | 1000 psf  | 1900 psf  |
      | draft            | yes  | 10 kPa    | 53.09 kPa |
      | draft            |      | 200 psf   | 1100 psf  |
      | draft-as-printed | yes  | 200 psf   | 1100 psf  |
      | draft-as-printed | yes  | 1000 psf  | 1900 psf  |
      | draft-as-printed | yes  | 10 kPa    | 53.09 kPa |
      | draft-as-printed |      | 200 psf   | 1100 psf  |

  Scenario: Expansive cement needs the designer's allowance
    Given concrete.expansive is "yes"
    Then pressure.max asks for pressure.expansion_allowance
    And the check attest:7.2.2.5 is needs attestation

  Scenario Outline: Expansive cement adds its allowance, even past liquid head
    Given the edition "<edition>"
    And concrete.expansive is "<flag>"
    And pressure.expansion_allowance is "<allowance>"
    And section 7.2.2.5 is attested
    Then pressure.max is <pressure>
    And pressure.max cites 7.2.2.5
    And the check attest:7.2.2.5 is attested

    Examples:
      | edition          | flag | allowance | pressure  |
      | draft            | yes  | 200 psf   | 1100 psf  |
      | draft            | yes  | 1000 psf  | 1900 psf  |
      | draft            | yes  | 10 kPa    | 53.09 kPa |
      | draft            |      | 200 psf   | 1100 psf  |
      | draft-as-printed | yes  | 200 psf   | 1100 psf  |
      | draft-as-printed | yes  | 1000 psf  | 1900 psf  |
      | draft-as-printed | yes  | 10 kPa    | 53.09 kPa |
      | draft-as-printed |      | 200 psf   | 1100 psf  |

  Scenario Outline: Both allowances add to any pressure
    Given the facts:
      | placement.pumped_from_base   | <pumped> |
      | pressure.vibration_allowance | 200 psf  |
      | pressure.expansion_allowance | 150 psf  |
    Then pressure.max is <pressure>

    Examples:
      | pumped | pressure |
      | no     | 1250 psf |
      | yes    | 2600 psf |

  Scenario: A surge allowance counts as pumping from the base: 1.5 x 1800
    Given pressure.surge is "50%"
    Then pressure.max is 2700 psf
