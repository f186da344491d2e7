Feature: Design wind speed (7.3.1)

  Background:
    Given the facts:
      | form.duration    | 2 weeks |
      | wind.basic_speed | 90 mph  |

  Scenario Outline: The construction period sets the factor
    Given the facts:
      | form.duration | <period> |
    Then wind.design_speed is <speed>

    Examples:
      | period    | speed     |
      | 41 days   | 67.5 mph  |
      | 6 weeks   | 72 mph    |
      | 364 days  | 72 mph    |
      | 1 year    | 76.5 mph  |
      | 23 months | 76.5 mph  |
      | 2 years   | 81 mph    |
      | 5 years   | 81 mph    |
      | 61 months | 40.23 m/s |

  Scenario Outline: Hurricane winds are left out only out of season or with bracing prepared
    Given the facts:
      | wind.basic_speed       | <mapped>  |
      | wind.hurricane_region  | <region>  |
      | wind.hurricane_season  | <season>  |
      | wind.hurricane_bracing | <bracing> |
    Then wind.design_speed is <speed>
    And the check wind.hurricane_plan is <plan>

    Examples:
      | mapped  | region | season | bracing | speed     | plan              |
      | 130 mph | yes    | no     |         | 67.5 mph  | not applicable    |
      | 130 mph | yes    | yes    | yes     | 67.5 mph  | needs attestation |
      | 130 mph | yes    | yes    | no      | 97.5 mph  | not applicable    |
      | 130 mph | yes    |        |         | 97.5 mph  | not applicable    |
      | 130 mph |        | no     | yes     | 97.5 mph  | not applicable    |
      | 85 mph  | yes    | no     |         | 63.75 mph | not applicable    |

  Scenario Outline: A speed from a newer map is questioned
    Given the facts:
      | wind.basic_speed      | <mapped> |
      | wind.hurricane_region | <region> |
    Then wind.design_speed has <note> containing "ASCE 7-10"

    Examples:
      | mapped  | region | note    |
      | 105 mph | no     | a note  |
      | 104 mph | no     | no note |
      | 115 mph | yes    | no note |

  Scenario: The generic force looks at the speed without hurricanes
    Given the facts:
      | form.kind             | wall    |
      | form.height           | 12 ft   |
      | form.length           | 36 ft   |
      | form.duration         | 2 weeks |
      | wind.basic_speed      | 130 mph |
      | wind.exposure         | C       |
      | wind.accelerated      | no      |
      | wind.hurricane_region | yes     |
      | wind.hurricane_season | no      |
    Then wind.generic_wall_force is 180 plf

  Scenario: No period is assumed
    Given the facts:
      | form.duration |  |
    Then wind.design_speed asks for form.duration
