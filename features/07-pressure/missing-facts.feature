Feature: Pressure asks for the facts that matter, and no others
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

  Scenario Outline: No fact of the mix or the pour has a default
    Given the edition "<edition>"
    And <fact> is not given
    Then pressure.max needs input
    And pressure.max asks for <fact>

    Examples:
      | edition          | fact                      |
      | draft            | form.kind                 |
      | draft            | form.height               |
      | draft            | concrete.unit_weight      |
      | draft            | concrete.slump            |
      | draft            | concrete.temperature      |
      | draft            | concrete.cement           |
      | draft            | concrete.slag             |
      | draft            | concrete.fly_ash          |
      | draft            | concrete.retarder         |
      | draft            | placement.rate            |
      | draft            | placement.vibration_depth |
      | draft-as-printed | form.kind                 |
      | draft-as-printed | form.height               |
      | draft-as-printed | concrete.unit_weight      |
      | draft-as-printed | concrete.slump            |
      | draft-as-printed | concrete.temperature      |
      | draft-as-printed | concrete.cement           |
      | draft-as-printed | concrete.slag             |
      | draft-as-printed | concrete.fly_ash          |
      | draft-as-printed | concrete.retarder         |
      | draft-as-printed | placement.rate            |
      | draft-as-printed | placement.vibration_depth |

  Scenario Outline: Under liquid head nobody is asked for a temperature, a rate or a mix
    Given the facts:
      | concrete.temperature        |          |
      | placement.rate              |          |
      | concrete.cement             |          |
      | concrete.slag               |          |
      | concrete.fly_ash            |          |
      | concrete.retarder           |          |
      | concrete.slump              | <slump>  |
      | placement.vibration_depth   | <depth>  |
      | concrete.self_consolidating | <scc>    |
      | placement.pumped_from_base  | <pumped> |
    Then pressure.max is <pressure>
    And pressure.max does not ask for concrete.temperature

    Examples:
      | slump | depth | scc | pumped | pressure |
      | 9 in  |       |     |        | 1800 psf |
      |       | 6 ft  |     |        | 1800 psf |
      |       |       | yes |        | 1800 psf |
      |       |       |     | yes    | 2250 psf |

  Scenario: With a 9 in. slump, only weight and height are asked for
    Given the facts:
      | concrete.slump       | 9 in |
      | concrete.temperature |      |
      | concrete.unit_weight |      |
      | form.height          |      |
    Then pressure.max asks for concrete.unit_weight and form.height

  Scenario: A wall placed above 15 ft/h needs no slump
    Given the facts:
      | placement.rate            | 18 ft/h |
      | concrete.slump            |         |
      | concrete.temperature      |         |
      | placement.vibration_depth |         |
    Then pressure.max is 1800 psf

  Scenario: A blend needs no cement type
    Given concrete.fly_ash is "20%"
    And concrete.cement is not given
    Then pressure.max is 1080 psf

  Scenario: Several missing facts are asked for at once
    Given the facts:
      | placement.rate       |  |
      | concrete.temperature |  |
      | concrete.retarder    |  |
    Then pressure.max asks for placement.rate, concrete.temperature and concrete.retarder

  Scenario Outline: Facts that cannot be right are refused
    Given <fact> is "<value>"
    Then the facts are refused, naming <fact>

    Examples:
      | fact                           | value  |
      | concrete.temperature           | 0 F    |
      | concrete.temperature           | 80 C   |
      | form.height                    | 12     |
      | form.height                    | 12 psf |
      | form.height                    | -12 ft |
      | placement.rate                 | 0 ft/h |
      | concrete.fly_ash               | 0.45   |
      | concrete.cement                | VII    |
      | pressure.chemistry_coefficient | 0.9    |
      | pressure.surge                 | 24.9%  |
