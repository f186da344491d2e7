Feature: Shielding (7.3.3)

  Background:
    Given the facts:
      | form.kind              | wall    |
      | form.height            | 12 ft   |
      | form.length            | 36 ft   |
      | form.duration          | 2 weeks |
      | wind.basic_speed       | 90 mph  |
      | wind.exposure          | C       |
      | wind.accelerated       | no      |
      | wind.rational_pressure | 30 psf  |

  Scenario Outline: The shielded part takes the minimum pressure
    Given the facts:
      | obstruction.all_sides | <all>      |
      | obstruction.height    | <height>   |
      | obstruction.distance  | 10 ft      |
      | obstruction.overhang  | <overhang> |
    Then wind.shielded_height is <shielded>
    And wind.overturning_moment[end] is <moment>
    And wind.pressure is <pressure>

    Examples:
      | all | height | overhang | shielded | moment        | pressure |
      | yes | 13 ft  | 5 ft     | 8 ft     | 1680 lb*ft/ft | 30 psf   |
      | yes | 17 ft  | 5 ft     | 12 ft    | 1080 lb*ft/ft | 15 psf   |
      | yes | 40 ft  | 5 ft     | 12 ft    | 1080 lb*ft/ft | 15 psf   |
      | yes | 4 ft   | 5 ft     | 0 ft     | 2160 lb*ft/ft | 30 psf   |
      | yes | 40 ft  | 4.9 ft   | 0 ft     | 2160 lb*ft/ft | 30 psf   |
      | no  | 40 ft  | 5 ft     | 0 ft     | 2160 lb*ft/ft | 30 psf   |

  Scenario: The obstruction is attested
    Given the facts:
      | obstruction.all_sides | yes   |
      | obstruction.height    | 30 ft |
      | obstruction.distance  | 10 ft |
      | obstruction.overhang  | 20 ft |
    Then the check wind.obstruction_stays is needs attestation

  Scenario: An obstruction on one side earns nothing
    Given the facts:
      | obstruction.all_sides | no    |
      | obstruction.height    | 30 ft |
      | obstruction.distance  | 10 ft |
      | obstruction.overhang  | 20 ft |
    Then wind.pressure has a note containing "another side"
    And the check wind.obstruction_stays is not applicable

  Scenario: A part-described obstruction is asked about
    Given the facts:
      | obstruction.all_sides | yes   |
      | obstruction.height    | 30 ft |
      | obstruction.distance  |       |
      | obstruction.overhang  | 20 ft |
    Then wind.pressure asks for obstruction.distance

  Scenario Outline: Repeated members add up, except as printed
    Given the edition "<edition>"
    And the facts:
      | wind.shielding_coefficient | <eta>     |
      | wind.repeated_members      | <members> |
    Then wind.cumulative_shielding is <sum>

    Examples:
      | edition          | eta | members | sum   |
      | draft            | 0.5 | 1       | 1     |
      | draft            | 0.5 | 2       | 1.5   |
      | draft            | 0.5 | 4       | 1.875 |
      | draft            | 0   | 5       | 1     |
      | draft            | 1   | 6       | 6     |
      | draft            |     | 6       | 6     |
      | draft            | 0.9 | 500     | 10    |
      | draft-as-printed | 0.5 | 1       | 1     |
      | draft-as-printed | 0.5 | 2       | 0.5   |
      | draft-as-printed | 1   | 1       | 1     |
      | draft-as-printed | 1   | 6       | 0     |
      | draft-as-printed | 0   | 3       | 1     |

  Scenario: The correction is named
    Given the facts:
      | wind.repeated_members | 2 |
    Then wind.cumulative_shielding cites amendment E3
