Feature: Sections on which the draft is silent

  Scenario Outline: A job that needs one is incomplete, whatever is attested
    Given only section <section> is checked
    And section <section> is attested
    And form.kind is "<kind>"
    Then the check reserved:<section> is not applicable
    Given <fact> is "yes"
    Then the check reserved:<section> is undetermined
    And the verdict is incomplete

    Examples:
      | section | kind | fact                      |
      | 7.2.2.6 | wall | form.slipform             |
      | 12      | slab | form.column_mounted       |
      | 16      | wall | form.one_sided            |
      | 20      | wall | form.anchored_to_concrete |
      | 22      | wall | form.slipform             |
      | 23      | slab | form.table_form           |
      | 25      | slab | form.protection_screen    |

  Scenario Outline: The reserved chapters do not hold up an ordinary form
    Given only section 1 is checked
    And only section 10 is checked
    And only section 11 is checked
    And only section 12 is checked
    And only section 13 is checked
    And only section 14 is checked
    And only section 15 is checked
    And only section 16 is checked
    And only section 17 is checked
    And only section 18 is checked
    And only section 19 is checked
    And only section 20 is checked
    And only section 22 is checked
    And only section 23 is checked
    And only section 24 is checked
    And only section 25 is checked
    And section 1.3 is attested
    And form.kind is "<kind>"
    Then the verdict is pass

    Examples:
      | kind   |
      | wall   |
      | column |
      | slab   |

  Scenario: A slipform has no pressure, unless it was measured
    Given the facts:
      | form.kind            | wall    |
      | form.height          | 4 ft    |
      | form.slipform        | yes     |
      | concrete.unit_weight | 150 pcf |
      | concrete.slump       | 9 in    |
    Then pressure.max is undetermined
    And pressure.max has a note containing "no pressure for a slipform"
    Given pressure.measured is "400 psf"
    Then pressure.max is 400 psf
    And the check reserved:7.2.2.6 is undetermined

  Scenario Outline: An accessory that is a form anchor relies on the concrete around it
    Given the facts:
      | form.kind      | wall   |
      | accessory.kind | <kind> |
    Then the check reserved:20 is <status>

    Examples:
      | kind                     | status         |
      | anchor without live load | undetermined   |
      | anchor with live load    | undetermined   |
      | hanger                   | not applicable |
