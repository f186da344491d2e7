Feature: Spans that fit the form (Consistency 1 and 2)

  Scenario: A 10 ft slab has room for two 5 ft spans
    # w = 155 psf x 5 ft = 775 plf. M = 775 x 5^2 / 8 = 2422 lb-ft, against 2091.
    # V = 775 x (0.625 x 60 - 5.5 - 1.75) / 12 = 1954 lb.
    # Three spans deflect more than two: 64.58 x 60^4 / (145 x 1,400,000 x 48.53) = 0.08497 in.
    Given the job "../../examples/handbook-slab.toml"
    And form.length is "10 ft"
    And form.width is "10 ft"
    Then stringers.fitting_spans is 2
    And stringers.moment is 2422 lb*ft
    And stringers.shear_force is 1954 lb
    And stringers.span_deflection is 0.08497 in
    And stringers.bending is 1.158
    And stringers.bending has a note containing "has room for 2"
    And the job has a note containing "25% more"
    And the verdict is fail

  Scenario: Room for one span takes its deflection, and keeps the shear of two
    # 5 x 64.58 x 60^4 / (384 x 1,400,000 x 48.53) = 0.1604 in.
    Given the job "../../examples/handbook-slab.toml"
    And form.length is "8 ft"
    And form.width is "8 ft"
    Then stringers.moment is 2422 lb*ft
    And stringers.shear_force is 1954 lb
    And stringers.span_deflection is 0.1604 in

  Scenario Outline: The framing of a slab is laid the way round that fits
    # Joists need three times the spacing of the stringers, and stringers three times that of the shores.
    Given the job "../../examples/handbook-slab.toml"
    And form.length is "<length>"
    And form.width is "<width>"
    And stringers.spacing is "<stringers>"
    And shores.spacing is "<shores>"
    Then joists.fitting_spans is <joist spans>
    And stringers.fitting_spans is <stringer spans>

    Examples:
      | length | width | stringers | shores | joist spans | stringer spans |
      | 15 ft  | 15 ft | 5 ft      | 5 ft   | 3           | 3              |
      | 60 ft  | 12 ft | 5 ft      | 4 ft   | 3           | 3              |
      | 60 ft  | 12 ft | 4 ft      | 5 ft   | 3           | 3              |
      | 12 ft  | 60 ft | 4 ft      | 5 ft   | 3           | 3              |
      | 60 ft  | 12 ft | 5 ft      | 5 ft   | 2           | 2              |
      | 14 ft  | 9 ft  | 5 ft      | 3 ft   | 1           | 3              |
      |        | 12 ft | 5 ft      | 4 ft   | 2           | 3              |

  Scenario: Sheathing runs the same way as the stringers
    # Three spans of 16 in. need 48 in., which only the length has. One 3 ft span of joist crosses the width.
    Given the job "../../examples/handbook-slab.toml"
    And form.width is "3 ft"
    And stringers.spacing is "3 ft"
    And joists.spans is "1"
    Then sheathing.room is 60 ft
    Given form.length is "3.5 ft"
    Then sheathing.room is 3 ft
    And sheathing.fitting_spans is 2

  Scenario: A member whose spans are not stated takes no room from the others
    Given the job "../../examples/handbook-slab.toml"
    And form.width is "10 ft"
    And stringers.spans is not given
    Then stringers.run is 0 ft
    And joists.fitting_spans is 3

  Scenario: Studs on a 5 ft wall
    # M = 720 plf x (28 / 12)^2 / 8 = 490 lb-ft, against 1500 x 1.25 x 0.85 x 3.0625 / 12 = 406.7.
    Given the job "../../examples/handbook-wall.toml"
    And form.height is "5 ft"
    And brace.attachment_height is "4 ft"
    Then studs.bending is 1.205
    And the verdict is fail

  Scenario: Wales on a 4 ft wall
    # M = 720 psf x 28 / 12 x 2^2 / 8 = 840 lb-ft, against 2 x 406.7.
    Given the job "../../examples/handbook-wall.toml"
    And form.length is "4 ft"
    Then wales.bending is 1.033
    And sheathing.room is 4 ft

  Scenario: Three spans fit exactly, until an overhang takes some of the room
    Given the job "../../examples/handbook-wall.toml"
    And form.height is "7 ft"
    Then studs.cramped is no
    And studs.moment is 392.0 lb*ft
    Given studs.overhang is "4 in"
    Then studs.moment is 490.0 lb*ft

  Scenario: With no size for the form, the stated spans stand
    Given the job "../../examples/handbook-wall.toml"
    And form.length is not given
    Then wales.fitting_spans is 3

  Scenario Outline: The sheathing of a column has the narrower side
    # The side, and a 3/4 in. panel at each corner.
    Given the job "../jobs/tributary-column.toml"
    And form.thickness is "<thickness>"
    And form.width is "<width>"
    Then sheathing.room is <room>
    And sheathing.fitting_spans is <spans>
    And room.longer_side is 18 in

    Examples:
      | thickness | width | room    | spans |
      | 18 in     |       | 19.5 in | 3     |
      | 12 in     |       | 13.5 in | 2     |
      |           | 12 in | 13.5 in | 2     |
      | 12 in     | 10 in | 11.5 in | 1     |

  Scenario: Two battens do not share load as three do
    Given the job "../jobs/tributary-column.toml"
    And battens.repetitive is "yes"
    Then battens.repetition_factor is 1.15
    Given form.thickness is "8 in"
    Then battens.repetition_factor is 1.0

  Scenario: Camber cannot be matched to spans that do not fit
    Given the job "../../examples/handbook-slab.toml"
    And joists.camber is "0.02 in"
    Then the check joists.cambered_spans is not applicable
    Given form.width is "10 ft"
    Then the check joists.cambered_spans is undetermined

  Scenario: Bolts inside the form
    # The form is 18 + 2 x (0.75 + 1.5) = 22.5 in. wide, and the middle of a crossing 2x4 adds 3.5 in.
    # w = 150 + 9000 x 10 / 70 = 1436 plf. M = 1436 x (26 / 12)^2 / 8 = 842.5 lb-ft, against 430.7.
    Given the job "../jobs/tributary-column.toml"
    And clamps.size is "2x4"
    And clamps.span is "18 in"
    Then clamps.design_span is 26 in
    And clamps.bending is 1.956
    And clamps.bending has a note containing "the corner bolts would be inside"
    And the check clamps.tension has a demand of 1555 lb
    And the check clamps.deflection has a capacity of 0.1083 in
    And the verdict is fail

  Scenario: Bolts against the battens
    # M = 1436 x (22.5 / 12)^2 / 8 = 630.9 lb-ft.
    Given the job "../jobs/tributary-column.toml"
    And clamps.span is "22.5 in"
    Then clamps.moment is 630.9 lb*ft
    And clamps.moment has no note containing "corner bolts"

  Scenario: A given span asks for no depth of the battens
    Given the job "../jobs/tributary-column.toml"
    And clamps.span is "20 in"
    And battens.size is not given
    Then clamps.least_span is 19.5 in
    And clamps.design_span is 20 in
