Feature: No rule gives the force in the braces and anchors of a one-sided form

  Scenario Outline: None of their checks passes, even on forces that the job gives
    Given the edition "<edition>"
    And the job "../../examples/handbook-wall.toml"
    And the facts:
      | form.one_sided    | yes     |
      | brace.tension     | <force> |
      | brace.compression | <force> |
    Then the check brace.axial is undetermined
    And brace.axial has a note containing "one-sided"
    And the check brace.axial_tension is undetermined
    And the check brace.slenderness is undetermined
    And the check brace.geometry is undetermined
    And brace.force is undetermined
    And the check anchor.sliding is undetermined
    And anchor.sliding has a note containing "one-sided"
    And the verdict is incomplete

    Examples:
      | edition          | force  |
      | draft            |        |
      | draft            | 900 lb |
      | draft-as-printed |        |
      | aci347-04        |        |
      | aci347r-14       |        |
      | aci347r-14-si    |        |

  Scenario: Nor does any give the load path of a climbing form
    Given the job "../../examples/rated-wall.toml"
    Then the check form.hung is not applicable
    Given form.climbing is "yes"
    Then the check form.hung is undetermined
    And form.hung has a note containing "climbing form"
