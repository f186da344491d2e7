Feature: Facts that cannot all be true (Consistency 3 and 7 to 11)
  Each row gives a figure just inside a limit, and one beyond it.

  Scenario Outline: One fact against the rest of an example
    # The wall's anchor holds 4 x 3 x 2 = 24 ft^3: 3960 lb at 165 pcf, and 480 lb at 20 pcf.
    # The slab's deck is 0.625 + 5.5 + 5.5 = 11.625 in. deep, and nine tenths of that is 10.46 in.
    # Its wood weighs at least 20 pcf x (0.625 + 8.25 / 16 + 19.25 / 60) / 12 = 2.44 psf. Its concrete weighs 100 psf.
    Given the job "../../examples/<job>.toml"
    And <fact> is "<inside>"
    Then the check <conflict> is not applicable
    Given <fact> is "<beyond>"
    Then the check <conflict> is undetermined
    And <conflict> has a note containing "<words>"

    Examples:
      | job           | fact                     | inside    | beyond  | conflict                    | words                 |
      | handbook-wall | anchor.weight            | 3960 lb   | 3961 lb | anchor.too_heavy            | 165 pcf               |
      | handbook-wall | anchor.weight            | 480 lb    | 479 lb  | anchor.too_light            | lighter than any      |
      | handbook-wall | anchor.attachment_offset | 4 ft      | 4.1 ft  | anchor.missed               | misses the block      |
      | handbook-wall | form.height              | 28 in     | 27 in   | studs.beyond_form           | more than form.height |
      | handbook-wall | studs.overhang           | 116 in    | 117 in  | studs.beyond_form           | overhang of 117 in    |
      | handbook-wall | form.length              | 24 in     | 23 in   | wales.beyond_form           | the longer side       |
      | column        | battens.spacing          | 19.5 in   | 20 in   | sheathing.beyond_form       | the longer side       |
      | handbook-wall | form.thickness           | 36 ft     | 37 ft   | form.thicker_than_long      | longer side           |
      | handbook-slab | form.depth               | 10.5 in   | 10.4 in | form.too_shallow            | catches the wind      |
      | handbook-slab | form.thickness           | 108 in    | 109 in  | form.no_headroom            | no room for shores    |
      | handbook-slab | form.weight              | 2.5 psf   | 2.4 psf | form.too_light              | weigh over            |
      | handbook-wall | ties.working_load        | 7499 lb   | 7500 lb | ties.strengths              | data sheet            |
      | handbook-wall | ties.spacing             | 3 in      | 2.9 in  | ties.washers_overlap        | would overlap         |
      | column        | clamps.spacing           | 3 in      | 2.9 in  | clamps.washers_overlap      | would overlap         |
      | column        | platform.spacing         | 1.5 ft    | 8 ft    | platform.beyond_form        | number of brackets    |
      | column        | wind.column_shape        | hexagonal | round   | wind.not_round              | timber yokes          |
      | handbook-slab | stripping.dead_load      | 90 psf    | 89 psf  | stripping.lighter_than_slab | weighs 100 psf        |

  Scenario: A block of 900 pcf
    # 3600 lb in 2 x 2 x 1 ft.
    Given the job "../../examples/handbook-wall.toml"
    And anchor.length is "2 ft"
    And anchor.width is "2 ft"
    And anchor.height is "1 ft"
    Then anchor.unit_weight is 900 pcf
    And the verdict is incomplete

  Scenario: A proof load does not rest on the weight
    Given the job "../../examples/deadman.toml"
    And anchor.weight is "9000 lb"
    Then the verdict is incomplete
    Given anchor.proof_tension is "5000 lb"
    Then the check anchor.too_heavy is not applicable

  Scenario: A job with no anchor
    Given the job "../../examples/handbook-slab.toml"
    Then the check anchor.too_heavy is not applicable

  Scenario Outline: Slag and fly ash are shares of one whole
    Given the edition "<edition>"
    And concrete.slag is "70%"
    And concrete.fly_ash is "30%"
    Then the check concrete.shares is not applicable
    Given concrete.fly_ash is "31%"
    Then the check concrete.shares is undetermined

    Examples:
      | edition   |
      | draft     |
      | aci347-01 |

  Scenario: Rated shores need room too
    Given the job "../../examples/handbook-slab.toml"
    And shores.rated_load is "100000 lb"
    And form.depth is "120 in"
    Then deck.stated_depth is 120 in
    And the check form.no_headroom is undetermined

  Scenario: Manufactured joists can share a level with their stringers
    Given the facts:
      | form.kind       | slab |
      | joists.depth    | 6 in |
      | stringers.depth | 8 in |
    Then deck.least_depth is 8 in
    Given joists.depth is not given
    Then joists.stated_depth is 0 in
    Given stringers.flat is "yes"
    And stringers.plies is "2"
    Then deck.least_depth is 16 in

  Scenario: The angle of a brace with no form
    # atan(8 / 6) = 53.13 degrees, and atan(8 / 8) = 45.
    Given the job "../../examples/deadman.toml"
    And brace.attachment_height is "8 ft"
    And brace.base_distance is "6 ft"
    Then brace.stated_slope is 53.13 deg
    And the check brace.angle_and_layout is not applicable
    Given brace.base_distance is "8 ft"
    Then the check brace.angle_and_layout is undetermined
    And the verdict is incomplete

  Scenario: A round form has equal sides
    Given the facts:
      | form.kind         | column       |
      | form.length       | 24 in        |
      | form.thickness    | 24 in        |
      | wind.column_shape | smooth round |
    Then the check wind.not_round is not applicable
    Given form.thickness is "12 in"
    Then the check wind.not_round is undetermined

  Scenario Outline: The wind meets the shores of the layout
    # They are 3.5 in. square, 5 ft apart each way under 40 ft of slab, and 120 - 8 - 11.625 = 100.4 in. high.
    Given the job "../../examples/handbook-slab.toml"
    And wind.shoring_force is not given
    And wind.member_kind is "single"
    And <fact> is "<inside>"
    Then the check <conflict> is not applicable
    Given <fact> is "<beyond>"
    Then the check <conflict> is undetermined

    Examples:
      | fact                  | inside | beyond | conflict                |
      | wind.member_spacing   | 5.5 ft | 5.6 ft | wind.rows_too_far_apart |
      | wind.repeated_members | 7      | 6      | wind.rows_too_short     |
      | wind.member_width     | 3.2 in | 3.1 in | wind.members_too_thin   |
      | wind.member_length    | 91 in  | 90 in  | wind.members_too_short  |

  Scenario: One floor has one design live load
    Given the job "../jobs/tributary-eight-story.toml"
    And stripping.live_load is "100 psf"
    Then the check shoring.live_loads is not applicable
    Given stripping.live_load is "50 psf"
    Then the check shoring.live_loads is undetermined

  Scenario: Own design values do not make a piece larger than its size
    Given the job "../../examples/handbook-slab.toml"
    And lumber.compression is "1150 psi"
    And shores.depth is "8 in"
    Then shores.reference_compression is undetermined
