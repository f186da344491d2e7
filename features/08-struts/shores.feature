Feature: Shores (8.2.3.1 to 8.2.3.4, 8.2.3.6, 8.3.4, Handbook 7.7, NDS 3.7.1, 15.4.1)
  Each shore carries 155 psf on 5 by 5 ft, and is 120 - 8 - 0.625 - 5.5 - 5.5 = 100.4 in. long.
  The handbook rounds C_P down to 0.285 before it works out its 471 psi.

  Background:
    Given the job "../../examples/handbook-slab.toml"

  Scenario: The handbook's shore passes with the eccentricity waived
    Given the facts:
      | shores.weak_axis_supports   | 0                             |
      | shores.strong_axis_supports | 0                             |
      | shores.eccentricity_waiver  | Plumbed and centred to note 7 |
    Then shores.load is 3875 lb
    And shores.length is 100.4 in
    And shores.column_factor is 0.285 within 0.001
    And shores.allowable_compression is 471 psi within 2 psi
    And shores.axial is 0.6702
    And the check shores.axial passes
    And shores.axial has a note containing "Plumbed and centred"

  Scenario: The handbook's shore fails without the waiver
    Given the facts:
      | shores.weak_axis_supports   | 0 |
      | shores.strong_axis_supports | 0 |
    Then shores.axial is 1.03
    And shores.axial is 1.031
    And the check shores.axial fails

  Scenario Outline: Each axis has its own length and eccentricity
    Given the facts:
      | shores.size                 | <size>   |
      | shores.plies                | <plies>  |
      | shores.weak_axis_supports   | <weak>   |
      | shores.strong_axis_supports | <strong> |
    Then shores.axial is <ratio>
    And the check shores.axial <result>
    And the check shores.axial is governed by the case "<axis> axis"

    Examples:
      | size | plies | weak | strong | ratio  | result | axis   |
      | 4x4  | 1     | 1    | 1      | 0.3002 | passes | weak   |
      | 4x4  | 1     | 1    | 0      | 1.031  | fails  | strong |
      | 4x4  | 1     | 0    | 1      | 1.031  | fails  | weak   |
      | 4x6  | 1     | 0    | 0      | 0.4269 | passes | weak   |
      | 4x6  | 1     | 2    | 0      | 0.2187 | passes | strong |
      | 2x4  | 2     | 3    | 1      | 0.6898 | passes | weak   |
      | 4x4  | 2     | 0    | 0      | 0.4121 | passes | weak   |

  Scenario Outline: A stated eccentricity counts where it is over a sixth
    Given the facts:
      | shores.eccentricity | <e> |
    Then shores.axial is <ratio>

    Examples:
      | e       | ratio  |
      | 0 in    | 0.3002 |
      | 0.5 in  | 0.3002 |
      | 50.8 mm | 0.8746 |

  Scenario Outline: A waiver does not remove a stated eccentricity
    Given the facts:
      | shores.weak_axis_supports   | 0                             |
      | shores.strong_axis_supports | 0                             |
      | shores.eccentricity_waiver  | Plumbed and centred to note 7 |
      | shores.eccentricity         | <e> in                        |
    Then shores.axial is <ratio>
    And the check shores.axial <result>

    Examples:
      | e    | ratio  | result |
      | 0.25 | 0.6986 | passes |
      | 1    | 1.447  | fails  |

  Scenario Outline: A shore fails on both sides of its buckling length of 127.4 in.
    Given the facts:
      | shores.weak_axis_supports   | 0        |
      | shores.strong_axis_supports | 0        |
      | shores.length               | <length> |
    Then shores.buckles[weak axis] is <buckles>
    And the check shores.axial fails

    Examples:
      | length | buckles |
      | 127 in | no      |
      | 128 in | yes     |
      | 200 in | yes     |

  Scenario: A waiver does not save a shore that buckles
    Given the facts:
      | shores.weak_axis_supports   | 0                             |
      | shores.strong_axis_supports | 0                             |
      | shores.eccentricity_waiver  | Plumbed and centred to note 7 |
      | shores.length               | 140 in                        |
    Then shores.axial is 1.251
    And the check shores.axial fails

  Scenario Outline: Nothing that the job gives makes a shore shorter than its layout
    Given the facts:
      | shores.weak_axis_supports   | 0       |
      | shores.strong_axis_supports | 0       |
      | <fact>                      | <value> |
    Then shores.axial is 1.031
    And the check shores.axial fails

    Examples:
      | fact          | value |
      | shores.length | 4 ft  |
      | form.depth    | 48 in |

  Scenario: A short length is pointed out
    Given the facts:
      | shores.length | 4 ft |
    Then shores.axial has a note containing "less than the layout needs"

  Scenario: No room for a shore
    Given the facts:
      | form.height | 18 in |
    Then the check shores.axial is undetermined

  Scenario Outline: Slenderness has a note over 50 and fails over 75
    Given the facts:
      | shores.weak_axis_supports   | 0        |
      | shores.strong_axis_supports | 0        |
      | shores.length               | <length> |
    Then the check shores.slenderness <result>
    And shores.slenderness has <note> containing "Over 50"

    Examples:
      | length   | result | note    |
      | 175 in   | passes | no note |
      | 176 in   | passes | a note  |
      | 262.5 in | passes | a note  |
      | 263 in   | fails  | no note |

  Scenario Outline: A rated shore
    Given the facts:
      | shores.rated_load | <rating> |
    And shores.size is not given
    Then shores.axial is <ratio>
    And the check shores.axial <result>
    And the check shores.slenderness is not applicable
    And the check attest:8.3.4 is needs_attestation

    Examples:
      | rating  | ratio | result |
      | 3875 lb | 1.000 | passes |
      | 17 kN   | 1.014 | fails  |

  Scenario: A rating does not cover a stated eccentricity
    Given the facts:
      | shores.rated_load   | 8000 lb |
      | shores.eccentricity | 2 in    |
    Then the check shores.axial is undetermined

  Scenario Outline: Only a built-up shore has to be attested
    Given the facts:
      | shores.plies | <plies> |
    Then the check attest:8.2.3.6 is <status>
    And the check attest:8.3.4 is not applicable

    Examples:
      | plies | status            |
      | 1     | not applicable    |
      | 2     | needs attestation |

  Scenario Outline: A rectangular shore is turned the way that gives less bearing
    Given the facts:
      | shores.size | <size> |
    Then stringers.bearing_area is <area> in^2

    Examples:
      | size | area  |
      | 4x6  | 12.25 |
      | 2x6  | 5.25  |
