Feature: The minimum horizontal load on wall forms (7.2.1.1)
  Bracing resists 100 lb for each foot of wall, whatever its size. The rules give column forms the same load.

  Scenario Outline: The load does not depend on the size of the form
    Given the edition "<edition>"
    And the facts:
      | form.kind   | <kind>   |
      | form.height | <height> |
    Then load.minimum_horizontal is 100.0 plf
    And load.minimum_horizontal is 1.459 kN/m
    And load.minimum_horizontal cites 7.2.1.1
    And load.minimum_horizontal cites no amendment

    Examples:
      | edition          | kind   | height |
      | draft            | wall   | 2 ft   |
      | draft            | wall   | 12 m   |
      | draft            | wall   |        |
      | draft            | column | 12 ft  |
      | draft-as-printed | wall   | 2 ft   |
      | draft-as-printed | wall   | 12 m   |
      | draft-as-printed | wall   |        |
      | draft-as-printed | column | 12 ft  |

  Scenario: The kind of form has to be known
    Given form.kind is not given
    Then load.minimum_horizontal needs input
