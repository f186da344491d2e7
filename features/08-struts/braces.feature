Feature: Timber and rated braces (6.1.1, 8.2.3.4, NDS 3.7.1)
  The handbook's brace is 12.5 ft long and carries 800 lb. With 0.9 on the wet modulus, not its 0.8, a 2x4 holds.

  Background:
    Given the job "../../examples/handbook-wall.toml"

  Scenario: The handbook's 2x4
    Given the facts:
      | brace.size | 2x4 |
    Then the check brace.axial has a demand of 800 lb
    And brace.allowable_compression is 168 psi
    And brace.axial is 0.9079
    And the check brace.axial passes
    And the check brace.axial_tension has a capacity of 4430 lb
    And brace.axial has a note containing "carry 16 lb"
    And brace.axial has no note containing "Over 50"

  Scenario Outline: Supports and length
    Given the facts:
      | brace.size               | 2x4         |
      | brace.weak_axis_supports | <supports>  |
      | brace.length             | <length> in |
    Then brace.axial is <ratio>
    And the check brace.slenderness <slender>
    And the check brace.slenderness is governed by the case "<axis> axis"

    Examples:
      | supports | length | ratio | slender | axis   |
      | 0        | 150    | 3.57  | fails   | weak   |
      | 0        | 60     | 3.57  | fails   | weak   |
      | 2        | 150    | 0.673 | passes  | strong |
      | 1        | 225    | 2.017 | passes  | weak   |
      | 1        | 226    | 2.035 | fails   | weak   |

  Scenario: Forces that the job gives
    Given the facts:
      | brace.tension     | 6000 lb |
      | brace.compression | 900 lb  |
    Then the check brace.axial has a demand of 900 lb
    And brace.axial_tension is 1.034
    And the check brace.axial_tension fails

  Scenario Outline: A rated brace takes the unfactored force
    Given the facts:
      | design.method    | <method> |
      | brace.rated_load | <rating> |
    And brace.size is not given
    Then the check brace.axial <result>
    And the check brace.axial_tension <result>
    And the check brace.slenderness is not applicable

    Examples:
      | method | rating | result |
      | ASD    | 800 lb | passes |
      | ASD    | 799 lb | fails  |
      | LRFD   | 800 lb | passes |

  Scenario: A brace with no size or rating
    Given brace.size is not given
    Then the check brace.axial is needs_input

  Scenario: A wall has no shores to check
    Given the facts:
      | shores.size | 4x4 |
    Then the check shores.axial is not applicable
    And the job has a note containing "belongs to a slab form"
