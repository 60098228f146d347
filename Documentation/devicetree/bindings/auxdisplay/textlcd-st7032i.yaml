# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/textlcd-st7032i.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Character LCDs with a Sitronix ST7032i or ST7036i controller

maintainers:
  - The textlcd project <textlcd@example.invalid>

description: |
  These controllers have I2C built in. By default, their character-rom is
  st7032, their exec-time-us is 27 and their clear-time-us is 1080.

  They make the contrast voltage themselves, in steps from 0 to 63. Here
  contrast-range-percent is a share of those steps, and its default is <0 100>.

$ref: textlcd-common.yaml#

properties:
  compatible:
    enum:
      - sitronix,st7032i
      - sitronix,st7036i

  reg:
    maxItems: 1

  reset-gpios:
    description: The controller is held in reset while this GPIO is active.
    maxItems: 1

  sitronix,bias:
    description: The LCD is driven at a bias of 1/4 or 1/5.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [4, 5]
    default: 5

  sitronix,no-booster:
    description: The voltage doubler stays off. Set this for a supply of 5 V.
    type: boolean

  sitronix,follower-ratio:
    description:
      The values 0 to 7 give the voltage follower a gain of 1, 1.25, 1.5, 1.8,
      2, 2.5, 3 and 3.75. Use 4 for a supply of 3.3 V, and 1 for 5 V.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7
    default: 4

  display-height-chars:
    maximum: 2

  font-5x10: false
  io-channels: false
  pwms: false

required:
  - compatible
  - reg

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        /* This module runs on 5 V. */
        display-controller@3c {
            compatible = "sitronix,st7036i";
            reg = <0x3c>;
            display-width-chars = <20>;
            sitronix,bias = <4>;
            sitronix,no-booster;
            sitronix,follower-ratio = <1>;
            reset-gpios = <&gpio 17 1>;
        };
    };
