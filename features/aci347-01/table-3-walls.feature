Feature: Hurd's Table 3, base values for wall forms

  Background:
    Given the edition "aci347-01"
    And the facts:
      | form.kind                 | wall    |
      | form.height               | 30 ft   |
      | concrete.unit_weight      | 150 pcf |
      | concrete.slump            | 4 in    |
      | concrete.temperature      | 70 F    |
      | concrete.cement           | I       |
      | concrete.slag             | 0%      |
      | concrete.fly_ash          | 0%      |
      | concrete.retarder         | no      |
      | placement.rate            | 5 ft/h  |
      | placement.vibration_depth | 3 ft    |

  Scenario Outline: A printed cell, rounded to the nearest psf
    Given the facts:
      | placement.rate       | <R> ft/h |
      | concrete.temperature | <T> F    |
    Then pressure.base_value is <base> psf within 0.51 psf

    Examples:
      | R  | T  | base |
      | 1  | 90 | 663  |
      | 1  | 80 | 728  |
      | 1  | 70 | 810  |
      | 1  | 60 | 920  |
      | 1  | 50 | 1074 |
      | 1  | 40 | 1305 |
      | 2  | 90 | 694  |
      | 2  | 80 | 763  |
      | 2  | 70 | 850  |
      | 2  | 60 | 967  |
      | 2  | 50 | 1130 |
      | 2  | 40 | 1375 |
      | 3  | 90 | 726  |
      | 3  | 80 | 798  |
      | 3  | 70 | 890  |
      | 3  | 60 | 1013 |
      | 3  | 50 | 1186 |
      | 3  | 40 | 1445 |
      | 4  | 90 | 757  |
      | 4  | 80 | 833  |
      | 4  | 70 | 930  |
      | 4  | 60 | 1060 |
      | 4  | 50 | 1242 |
      | 4  | 40 | 1515 |
      | 5  | 90 | 788  |
      | 5  | 80 | 868  |
      | 5  | 70 | 970  |
      | 5  | 60 | 1107 |
      | 5  | 50 | 1298 |
      | 5  | 40 | 1585 |
      | 6  | 90 | 819  |
      | 6  | 80 | 903  |
      | 6  | 70 | 1010 |
      | 6  | 60 | 1153 |
      | 6  | 50 | 1354 |
      | 6  | 40 | 1655 |
      | 7  | 90 | 850  |
      | 7  | 80 | 938  |
      | 7  | 70 | 1050 |
      | 7  | 60 | 1200 |
      | 7  | 50 | 1410 |
      | 7  | 40 | 1725 |
      | 8  | 90 | 881  |
      | 8  | 80 | 973  |
      | 8  | 70 | 1090 |
      | 8  | 60 | 1247 |
      | 8  | 50 | 1466 |
      | 8  | 40 | 1795 |
      | 9  | 90 | 912  |
      | 9  | 80 | 1008 |
      | 9  | 70 | 1130 |
      | 9  | 60 | 1293 |
      | 9  | 50 | 1522 |
      | 9  | 40 | 1865 |
      | 10 | 90 | 943  |
      | 10 | 80 | 1043 |
      | 10 | 70 | 1170 |
      | 10 | 60 | 1340 |
      | 10 | 50 | 1578 |
      | 10 | 40 | 1935 |
      | 11 | 90 | 974  |
      | 11 | 80 | 1078 |
      | 11 | 70 | 1210 |
      | 11 | 60 | 1387 |
      | 11 | 50 | 1634 |
      | 12 | 90 | 1006 |
      | 12 | 80 | 1113 |
      | 12 | 70 | 1250 |
      | 12 | 60 | 1433 |
      | 12 | 50 | 1690 |
      | 14 | 90 | 1068 |
      | 14 | 80 | 1183 |
      | 14 | 70 | 1330 |
      | 14 | 60 | 1527 |
      | 14 | 50 | 1802 |
      | 16 | 90 | 1130 |
      | 16 | 80 | 1253 |
      | 16 | 70 | 1410 |
      | 16 | 60 | 1620 |
      | 16 | 50 | 1914 |
      | 18 | 90 | 1192 |
      | 18 | 80 | 1323 |
      | 18 | 70 | 1490 |
      | 18 | 60 | 1713 |
      | 20 | 90 | 1254 |
      | 20 | 80 | 1393 |
      | 20 | 70 | 1570 |
      | 20 | 60 | 1807 |

  Scenario Outline: A blank cell, where the cap governs
    Given the facts:
      | placement.rate       | <R> ft/h |
      | concrete.temperature | <T> F    |
    Then pressure.max is 2000 psf

    Examples:
      | R  | T  |
      | 11 | 40 |
      | 12 | 40 |
      | 14 | 40 |
      | 16 | 40 |
      | 18 | 50 |
      | 18 | 40 |
      | 20 | 50 |
      | 20 | 40 |
