Feature: Lumber that Handbook Table 7.5 does not cover

  Scenario Outline: A flat 2x4 is at most 4 in. wide
    Given the facts:
      | joists.size  | 2x4     |
      | joists.flat  | yes     |
      | joists.width | <width> |
    Then joists.oversize is <oversize>

    Examples:
      | width   | oversize |
      | 4 in    | no       |
      | 4.25 in | yes      |

  Scenario: Today's Southern Pine is listed in No. 2 alone
    Given the facts:
      | studs.size     | 2x4           |
      | lumber.species | Southern Pine |
      | lumber.grade   | Construction  |
    Then studs.listed is no
    And studs.reference_bending is undetermined
