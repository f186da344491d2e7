Feature: Mass anchors on the surface (21.2.1.3.1)
  Expected figures are worked out from the equations of the draft.

  Background:
    Given only section 21 is checked
    And the facts:
      | design.method     | ASD       |
      | brace.tension     | 800 lb    |
      | brace.compression | 800 lb    |
      | brace.angle       | 53.13 deg |
      | anchor.kind       | surface   |
      | anchor.weight     | 3600 lb   |
      | anchor.length     | 4 ft      |
      | anchor.width      | 3 ft      |
      | anchor.height     | 2 ft      |
      | anchor.surface    | gravel    |

  Scenario Outline: A missing fact is asked for
    Given <fact> is not given
    Then anchor.<check> asks for <fact>
    And the verdict is incomplete

    Examples:
      | fact              | check              |
      | design.method     | sliding            |
      | brace.tension     | uplift             |
      | brace.compression | sliding            |
      | brace.angle       | overturning        |
      | anchor.weight     | uplift             |
      | anchor.length     | overturning        |
      | anchor.width      | overturning_across |
      | anchor.height     | overturning        |
      | anchor.surface    | sliding            |

  Scenario: The kind of anchor has no default
    Given anchor.kind is not given
    Then the check anchor.overturning is needs_input
    And anchor.uplift asks for anchor.kind
    And the verdict is incomplete

  Scenario: The brace is assumed to meet the middle
    Then anchor.force_arm[tension] is 2.00 ft
    And anchor.force_arm[compression] is 2.00 ft
    And anchor.overturning assumes anchor.attachment_offset

  Scenario: A pull tips the block about the near edge and a push about the far one
    Given anchor.attachment_offset is "12 in"
    Then anchor.force_arm[tension] is 1.00 ft
    And anchor.force_arm[compression] is 3.00 ft

  Scenario Outline: A brace beyond the block never passes
    Given anchor.attachment_offset is "<offset>"
    Then the check anchor.overturning is <status>
    And the verdict is <verdict>

    Examples:
      | offset    | status       | verdict    |
      | 4 ft      | pass         | pass       |
      | 1219.2 mm | pass         | pass       |
      | 4.01 ft   | undetermined | incomplete |

  Scenario: Ordinary soil needs no bearing check
    Then the check anchor.bearing is not applicable
    And the verdict is pass

  Scenario: Weak soil needs an attestation
    Given soil.weak is "yes"
    Then the check anchor.bearing is needs_attestation
    And the verdict is incomplete

  Scenario: Weak soil, attested
    Given soil.weak is "yes"
    And section 21.2.1.3.1 is attested
    Then the check anchor.bearing is attested
    And the verdict is pass

  Scenario: An attestation does not cover a computed check
    Given anchor.weight is "1500 lb"
    And section 21 is attested
    Then the verdict is fail

  Scenario: The rules for buried blocks play no part
    Then anchor.passive_resistance is not applicable
    And anchor.side_friction is not applicable
    And anchor.overturning cites no amendment
    And anchor.sliding cites no amendment

  Scenario: The same block in metric units
    Given the facts:
      | brace.tension     | 3.55858 kN   |
      | brace.compression | 3558.58 N    |
      | brace.angle       | 0.927293 rad |
      | anchor.kind       | on grade     |
      | anchor.weight     | 1632.93 kg   |
      | anchor.length     | 1.2192 m     |
      | anchor.width      | 914.4 mm     |
      | anchor.height     | 60.96 cm     |
    Then anchor.uplift is 0.2667
    And anchor.overturning is 0.2432
    And anchor.sliding is 0.4423
    And anchor.overturning_across is 0.05405
    And anchor.sliding_across is 0.07371
