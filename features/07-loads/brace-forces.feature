Feature: From the horizontal loads to the brace and its anchor (7.2)
  The handbook's wall (7.8.5): braces at 4 ft, fixed 10 ft up a 12 ft form, with their feet 7.5 ft out.
  The minimum load gives 100 x 12 x 4 / 10 x 12.5 / 7.5 = 800 lb, and the wind 180 x 6 x 4 / 10 x 12.5 / 7.5 = 720 lb.

  Background:
    Given the facts:
      | design.method           | ASD     |
      | form.kind               | wall    |
      | form.height             | 12 ft   |
      | form.length             | 36 ft   |
      | form.duration           | 2 weeks |
      | wind.basic_speed        | 90 mph  |
      | wind.exposure           | C       |
      | wind.accelerated        | no      |
      | brace.spacing           | 4 ft    |
      | brace.attachment_height | 10 ft   |
      | brace.base_distance     | 7.5 ft  |
      | anchor.kind             | surface |
      | anchor.weight           | 3600 lb |
      | anchor.length           | 4 ft    |
      | anchor.width            | 3 ft    |
      | anchor.height           | 2 ft    |
      | anchor.surface          | gravel  |

  Scenario: The minimum load governs, and the anchor is checked with it
    Then brace.tension is 800.0 lb
    And brace.compression is 800.0 lb
    And brace.force_from_wind[interior] is 720.0 lb
    And brace.angle is 53.13 deg
    And brace.tension has a note containing "7.2.1 puts 800 lb in a brace and governs over the wind's 720 lb"
    And anchor.sliding is 0.442
    And anchor.sliding cites 7.2.1.1
    And anchor.sliding cites 7.3.4.5a
    And the check brace.geometry passes
    And brace.end_force is not applicable

  Scenario: Wind governs on a taller wall: 15 x 18 x 9 against 100 x 18
    Given form.height is "18 ft"
    Then brace.tension is 1620 lb
    And brace.tension has a note containing "the wind puts 1620 lb in a brace and governs over the 1200 lb"

  Scenario Outline: LRFD takes 1.6 on the minimum load and 1.3 on wind
    Given design.method is "LRFD"
    And form.height is "<height>"
    Then brace.tension is <factored>
    And brace.service_force is <service>

    Examples:
      | height | factored | service  |
      | 12 ft  | 1280 lb  | 800.0 lb |
      | 18 ft  | 2106 lb  | 1620 lb  |

  Scenario: The same layout in metric
    Given the facts:
      | brace.spacing           | 1219.2 mm |
      | brace.attachment_height | 3.048 m   |
      | brace.base_distance     | 2.286 m   |
    Then brace.compression is 3.559 kN

  Scenario: End braces are reported apart, and can stand closer
    With 30 psf from a rational analysis the moment is 2160 lb ft for each foot.

    Given wind.rational_pressure is "30 psf"
    And brace.end_spacing is "2 ft"
    Then brace.force_from_wind[interior] is 1440 lb
    And brace.force_from_wind[end] is 720.0 lb
    And brace.tension is 1440 lb

  Scenario: A long wall has a force for the ends and one for the interior
    In a 60 mph wind the 15 psf minimum governs everywhere, so the minimum load gives both.

    Given form.length is "100 ft"
    And wind.basic_speed is "60 mph"
    And brace.end_spacing is "3 ft"
    Then brace.interior_force is 800.0 lb
    And brace.end_force is 600.0 lb

  Scenario Outline: A brace on a column holds its wider side
    In a 60 mph wind the minimum load governs: 200 lb in the brace for each foot held.

    Given the facts:
      | form.kind        | column      |
      | form.length      | 2 ft        |
      | form.thickness   | <thickness> |
      | form.width       | <width>     |
      | brace.spacing    | <spacing>   |
      | wind.basic_speed | 60 mph      |
    Then brace.force_from_minimum[interior] is <force>

    Examples:
      | thickness | width | spacing | force    |
      | 18 in     |       |         | 400.0 lb |
      |           | 3 ft  |         | 600.0 lb |
      | 4 ft      | 3 ft  |         | 800.0 lb |
      | 18 in     |       | 1 ft    | 200.0 lb |
      | 18 in     |       | 9 ft    | 400.0 lb |

  Scenario: A slab edge: 126 plf x 10 ft x 4 ft / 10 ft x 12.5 / 7.5
    Given the facts:
      | form.kind            | slab    |
      | form.height          | 10 ft   |
      | form.length          | 60 ft   |
      | form.width           | 40 ft   |
      | form.thickness       | 8 in    |
      | form.depth           | 12 in   |
      | form.weight          | 5 psf   |
      | concrete.unit_weight | 150 pcf |
    Then brace.tension is 840.0 lb

  Scenario: A work platform adds its moment: (50 + 4 x 200) x 2 / 8 = 212.5 lb ft for each foot
    Given the facts:
      | platform.dead_load              | 50 lb  |
      | platform.personnel_load         | 200 lb |
      | platform.fixed_material_load    | 0 lb   |
      | platform.variable_material_load | 0 lb   |
      | platform.offset                 | 2 ft   |
      | platform.spacing                | 8 ft   |
    Then brace.tension is 941.7 lb

  Scenario Outline: A force that the job gives cannot be less than the layout's
    Given brace.tension is "<force>"
    And brace.compression is "<force>"
    Then the check brace.given_tension <result>
    And the check brace.given_compression <result>

    Examples:
      | force  | result |
      | 800 lb | passes |
      | 799 lb | fails  |

  Scenario: Checking the anchor alone does not hide a force that is less than the layout's
    Given only section 21 is checked
    And brace.tension is "800 lb"
    And brace.compression is "800 lb"
    Then the check brace.given_forces is not applicable
    And the verdict is pass
    And the job has a note containing "Only the checks of the brace compare them"
    Given brace.tension is "500 lb"
    Then the check brace.given_forces is undetermined
    And brace.given_forces has a note containing "put 800 lb in a brace"
    And the verdict is incomplete

  Scenario Outline: The geometry has to be possible
    Given brace.attachment_height is "<height>"
    And brace.angle is "<angle>"
    Then the check brace.geometry <result>

    Examples:
      | height  | angle  | result |
      | 10 ft   | 53 deg | passes |
      | 10 ft   | 45 deg | fails  |
      | 12.1 ft | 58 deg | fails  |

  Scenario: Forces that the job gives are not taken on trust, so the layout is asked for
    Given the facts:
      | brace.spacing           |        |
      | brace.attachment_height |        |
      | brace.base_distance     |        |
      | brace.tension           | 500 lb |
      | brace.compression       | 500 lb |
    Then brace.given_tension asks for brace.attachment_height, brace.base_distance and brace.spacing
    And brace.given_compression asks for brace.attachment_height, brace.base_distance and brace.spacing
    And the job has no note containing "The brace forces are the job's own"

  Scenario: An end spacing is the start of a layout
    Given the facts:
      | brace.spacing           |        |
      | brace.attachment_height |        |
      | brace.base_distance     |        |
      | brace.end_spacing       | 2 ft   |
      | brace.tension           | 500 lb |
      | brace.compression       | 500 lb |
    Then the check brace.given_tension is needs input

  Scenario Outline: A braced column as wide as a wall does not pass on the wind of a chimney alone
    Given the facts:
      | form.kind      | column      |
      | form.length    | <length>    |
      | form.thickness | <thickness> |
    Then the check wind.wide_column is <status>
    And the job has a note containing "checked for wind in one direction"

    Examples:
      | length | thickness | status            |
      | 6.5 ft | 12 in     | not applicable    |
      | 6.6 ft | 12 in     | needs attestation |
      | 1 ft   | 20 ft     | needs attestation |

  Scenario: Where no form is described, the job is told that its forces are taken on trust
    Given the facts:
      | form.kind               |        |
      | form.height             |        |
      | form.length             |        |
      | form.duration           |        |
      | brace.spacing           |        |
      | brace.attachment_height |        |
      | brace.base_distance     |        |
      | brace.tension           | 500 lb |
      | brace.compression       | 500 lb |
    And only section 21 is checked
    Then the check brace.given_tension is not applicable
    And the job has a note containing "not compared with the minimum horizontal load or the wind"
