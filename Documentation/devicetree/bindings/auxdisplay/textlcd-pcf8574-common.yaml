# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/textlcd-pcf8574-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Wiring of a character display's PCF8574 backpack

maintainers:
  - The textlcd project <textlcd@example.invalid>

description:
  These properties say which of the PCF8574's pins, 0 to 7, carries each of the
  panel's signals. The defaults suit the usual backpack. No two signals may
  share a pin.

select: false

$ref: textlcd-common.yaml#

properties:
  data-pins:
    description: The pins for DB4 to DB7. The default is <4 5 6 7>.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 4
    maxItems: 4
    items:
      maximum: 7

  enable-pins:
    description:
      The pin for E. The default is <2>. A panel with two controllers needs a
      second pin, which enables the controller of the third and fourth rows.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 2
    items:
      maximum: 7

  rs-pin:
    description: The pin for RS.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7
    default: 0

  rw-pin:
    description:
      The pin for R/W. If this property is absent and another signal uses the
      default pin, R/W is taken to be grounded.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7
    default: 1

  backlight-pin:
    description:
      The pin for the backlight. If this property is absent and another signal
      uses the default pin, the backpack does not switch the backlight.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7
    default: 3

  backlight-active-low:
    description: The backlight is on while its pin is low.
    type: boolean

  bus-readable:
    description:
      The panel may drive the data lines. A 5 V panel that does so destroys
      3.3 V pins, so set this only if the levels match or are shifted.
    type: boolean

# Reading needs R/W. Unless rw-pin moves it, no other signal may use pin 1.
if:
  required: [bus-readable]
  not:
    required: [rw-pin]
then:
  properties:
    data-pins:
      items:
        enum: [0, 2, 3, 4, 5, 6, 7]
      minItems: 4
      maxItems: 4
    enable-pins:
      items:
        enum: [0, 2, 3, 4, 5, 6, 7]
      minItems: 1
      maxItems: 2
    rs-pin:
      enum: [0, 2, 3, 4, 5, 6, 7]
    backlight-pin:
      enum: [0, 2, 3, 4, 5, 6, 7]

additionalProperties: true
