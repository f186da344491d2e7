Feature: The height and the times of a shoring schedule (Consistency 4 to 6)

  Scenario: The wind is taken at the top floor
    # 30 x 10 ft. K_z = 2.01 x (300 / 900)^(2 / 9.5) = 1.595.
    Given the job "../jobs/tributary-eight-story.toml"
    And shoring.floors is "30"
    And form.top_elevation is not given
    Then form.top_elevation is 300 ft
    And wind.exposure_coefficient is 1.595
    And wind.exposure_coefficient has a note containing "at the top of 30 floors"

  Scenario Outline: A given top cannot bury the frame
    # Eight floors rise 80 ft.
    Given the job "../jobs/tributary-eight-story.toml"
    And form.top_elevation is "<top>"
    Then shoring.depth_below_ground is <depth>
    And the check shoring.above_top is <status>
    And the job has <any> note containing "below the ground"
    And the verdict is <verdict>

    Examples:
      | top   | depth | status         | any | verdict    |
      | 80 ft | 0 ft  | not applicable | no  | pass       |
      | 20 ft | 60 ft | not applicable | a   | pass       |
      | 19 ft | 61 ft | undetermined   | no  | incomplete |

  Scenario: A wall does not take the height of a schedule that it inherits
    Given the job "../../examples/handbook-wall.toml"
    And shoring.floors is "30"
    Then form.top_elevation is 12 ft
    And shoring.height is not applicable

  Scenario: The lowest shores of a tall frame still stand on the ground
    Given the edition "aci347r-14"
    And the job "../jobs/tributary-eight-story.toml"
    And mudsill.size is not given
    And mudsill.plies is not given
    And mudsill.length is not given
    Then the check attest:4.7 is needs attestation

  Scenario Outline: A schedule keeps the lumber loaded
    # Shores: ceiling(floors / shored) x (4 + (shored - 1) x 7) days. Reshores: (floors - shored) x 7 days.
    Given the job "../jobs/tributary-eight-story.toml"
    And lumber.load_duration is "1 day"
    And shoring.floors is "<floors>"
    And shoring.shored_levels is "<shored>"
    And shoring.reshored_levels is "<reshored>"
    Then lumber.counted_duration is <days> days
    And lumber.duration_factor is <C_D>
    And lumber.duration_factor has a note containing "keeps the lumber loaded"

    Examples:
      | floors | shored | reshored | days | C_D  |
      | 8      | 2      | 2        | 44   | 1.15 |
      | 8      | 1      | 0        | 32   | 1.15 |
      | 8      | 1      | 2        | 49   | 1.15 |
      | 30     | 2      | 2        | 196  | 1.0  |
      | 1      | 1      | 0        | 4    | 1.25 |

  Scenario: A longer duration that the job gives stands
    Given the job "../jobs/tributary-eight-story.toml"
    And lumber.load_duration is "1 year"
    Then lumber.counted_duration is 365.25 days
    And lumber.duration_factor has no note containing "keeps the lumber loaded"

  Scenario: A slab rests on its form until it is stripped
    # 1937.5 lb-ft against 875 x 1.3 x 1.15 x 17.65 / 12 = 1924.
    Given the job "../../examples/handbook-slab.toml"
    And stripping.age is "21 days"
    Then lumber.duration_factor is 1.15
    And stringers.bending is 1.007
    And the verdict is fail

  Scenario: A wall stops pressing when it sets
    Given the job "../../examples/handbook-wall.toml"
    And stripping.age is "21 days"
    Then lumber.duration_factor is 1.25

  Scenario Outline: The form stands as long as its schedule
    # (8 + 2 - 2) x 7 + 4 = 60 days.
    Given the job "../jobs/tributary-eight-story.toml"
    And form.duration is "<duration>"
    Then shoring.period is 60 days
    And the check shoring.outlasts_form is <status>
    And the verdict is <verdict>

    Examples:
      | duration | status         | verdict    |
      | 60 days  | not applicable | pass       |
      | 2 weeks  | undetermined   | incomplete |

  Scenario Outline: The form stands until it is stripped, where that changes the wind
    Given the job "../../examples/handbook-wall.toml"
    And stripping.age is "<age>"
    And form.duration is "<duration>"
    Then the check stripping.outlasts_form is <status>

    Examples:
      | age     | duration | status         |
      | 41 days | 2 weeks  | not applicable |
      | 42 days | 2 weeks  | undetermined   |
      | 42 days | 6 weeks  | not applicable |
      | 42 days |          | not applicable |
