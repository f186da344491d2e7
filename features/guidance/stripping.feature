Feature: Stripping times

  Scenario Outline: A wall or column needs only its kind
    Given the edition "<edition>"
    And form.kind is "<kind>"
    Then stripping.time is 12 h
    And stripping.time has a note containing "not a provision of the draft"
    And stripping.time has a note containing "Retarders and slow cements need longer"
    And the check stripping.wait is not applicable
    And the job has no note containing "stripping"

    Examples:
      | edition       | kind   |
      | draft         | wall   |
      | draft         | column |
      | aci347r-14    | wall   |
      | aci347r-14-si | wall   |
      | aci347-04     | column |
      | aci347-01     | wall   |

  Scenario Outline: Spans, with the live load below, equal to and above the dead load
    Given the facts:
      | form.kind           | slab      |
      | stripping.element   | <element> |
      | stripping.span      | <span>    |
      | stripping.dead_load | 100 psf   |
      | stripping.live_load | 50 psf    |
    Then stripping.time is <long> days
    Given stripping.live_load is "100 psf"
    Then stripping.time is <long> days
    Given stripping.live_load is "101 psf"
    Then stripping.time is <short> days

    Examples:
      | element       | span    | long | short |
      | arch center   |         | 14   | 7     |
      | beam soffit   | 9.9 ft  | 7    | 4     |
      | joist soffit  | 10 ft   | 14   | 7     |
      | beam soffit   | 19.9 ft | 14   | 7     |
      | girder soffit | 20 ft   | 21   | 14    |
      | one-way slab  | 3 m     | 4    | 3     |
      | one-way slab  | 10 ft   | 7    | 4     |
      | one-way slab  | 19.9 ft | 7    | 4     |
      | one-way slab  | 6096 mm | 10   | 7     |

  Scenario Outline: Sides and pans
    Given the facts:
      | form.kind           | slab      |
      | stripping.element   | <element> |
      | stripping.pan_width | <width>   |
    Then stripping.time is <time>
    And stripping.time has a note containing "shores stay"

    Examples:
      | element   | width | time   |
      | beam side |       | 12 h   |
      | pan       | 30 in | 3 days |
      | pan       | 31 in | 4 days |

  Scenario Outline: Where there is no time, only a contract gives one
    Given the facts:
      | form.kind         | <kind>     |
      | form.slipform     | <slipform> |
      | stripping.element | <element>  |
      | stripping.age     | 28 days    |
    Then stripping.time is undetermined
    And the check stripping.wait is undetermined
    Given stripping.contract_time is "10 days"
    Then the check stripping.wait passes

    Examples:
      | kind | slipform | element      |
      | slab | no       | two-way slab |
      | slab | no       | wall         |
      | wall | yes      |              |

  Scenario: A slab is asked for what the table needs
    Given form.kind is "slab"
    Then stripping.time needs input
    Given stripping.element is "one-way slab"
    Then the check stripping.wait is needs input
    And stripping.time asks for stripping.span, stripping.live_load and stripping.dead_load

  Scenario Outline: The planned age against the table or the contract
    Given the facts:
      | form.kind               | wall       |
      | stripping.age           | <age>      |
      | stripping.contract_time | <contract> |
    Then the check stripping.wait is <status>

    Examples:
      | age  | contract | status      |
      | 12 h |          | pass        |
      | 11 h |          | fail        |
      | 0 h  |          | fail        |
      | 18 h | 1 day    | fail        |
      | 8 h  | 8 h      | pass        |
      |      | 1 day    | needs input |

  Scenario: A contract's time is not called guidance
    Given stripping.contract_time is "2 days"
    Then stripping.time is 48 h
    And stripping.tabulated_time is not applicable
    And stripping.time has no note containing "second-hand"

  Scenario Outline: A slow mix is warned of
    Given form.kind is "wall"
    And stripping.age is "1 day"
    Then the job has no note containing "This mix"
    Given <fact> is "<value>"
    Then the job has a note containing "This mix has a retarder or a slow cement"

    Examples:
      | fact              | value |
      | concrete.retarder | yes   |
      | concrete.cement   | IV    |
      | concrete.slag     | 40%   |
      | concrete.fly_ash  | 20%   |

  Scenario: A shoring schedule limits the age and lends its live load
    Given the facts:
      | form.kind                  | slab         |
      | stripping.element          | one-way slab |
      | stripping.span             | 24 ft        |
      | stripping.dead_load        | 100 psf      |
      | stripping.age              | 12 days      |
      | shoring.design_live_load   | 50 psf       |
      | shoring.shored_levels      | 2            |
      | shoring.cycle_time         | 6 days       |
      | shoring.stripping_age      | 3 days       |
      | shoring.curing_temperature | 45 F         |
    Then the check stripping.wait has a demand of 10 days
    And the check stripping.wait has a capacity of 9 days
    And the check stripping.wait fails
    And the job has a note containing "50 F or colder"
