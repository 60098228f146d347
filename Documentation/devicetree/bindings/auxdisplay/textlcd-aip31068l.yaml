# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/textlcd-aip31068l.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Character LCD modules with an AIP31068L controller

maintainers:
  - The textlcd project <textlcd@example.invalid>

description:
  The AIP31068L has I2C built in. By default, its character-rom is a00, its
  exec-time-us is 62 and its clear-time-us is 2200.

$ref: textlcd-common.yaml#

properties:
  compatible:
    oneOf:
      - const: icore,aip31068l
      - description:
          These modules have a second chip, at an address of its own, that
          drives the backlight. That chip must not have a node.
        enum:
          - dfrobot,lcd1602-rgb
          - dfrobot,lcd1602-rgb-v2
          - dfrobot,lcd1602-v1.0
          - dfrobot,lcd1602-v1.1
          - seeed,grove-lcd-rgb
          - seeed,grove-lcd-rgb-v5
          - waveshare,lcd1602-i2c
          - waveshare,lcd1602-rgb

  reg:
    maxItems: 1

  backlight-color:
    description:
      The colour that a colour backlight starts with, as 0xRRGGBB. The
      dfrobot,lcd1602-v1.1 has only one colour, and ignores this property.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 0xffffff
    default: 0xffffff

required:
  - compatible
  - reg

if:
  properties:
    compatible:
      contains:
        enum:
          - dfrobot,lcd1602-v1.0
          - icore,aip31068l
          - waveshare,lcd1602-i2c
then:
  properties:
    backlight-color: false

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display-controller@3e {
            compatible = "icore,aip31068l";
            reg = <0x3e>;
        };
    };
