/**
 * What IDNA 2003 knows about characters, as ranges of hexadecimal code points. It is frozen at
 * Unicode 3.2 (2002), which no host reports; the ranges are what JDK 25's `IDN.toASCII` shows.
 *
 * @module
 */

/** The characters of a name: assigned, not prohibited, and not among the invisible ones. */
export const ALLOWED = `
0-7f a0-ac ae-220 222-233 250-2ad 2b0-2ee 300-34e 360-36f 374-375 37a 37e 384-38a 38c 38e-3a1
3a3-3ce 3d0-3f6 400-486 488-4ce 4d0-4f5 4f8-4f9 500-50f 531-556 559-55f 561-587 589-58a 591-5a1
5a3-5b9 5bb-5c4 5d0-5ea 5f0-5f4 60c 61b 61f 621-63a 640-655 660-6dc 6de-6ed 6f0-6fe 700-70d 710-72c
730-74a 780-7b1 901-903 905-939 93c-94d 950-954 958-970 981-983 985-98c 98f-990 993-9a8 9aa-9b0 9b2
9b6-9b9 9bc 9be-9c4 9c7-9c8 9cb-9cd 9d7 9dc-9dd 9df-9e3 9e6-9fa a02 a05-a0a a0f-a10 a13-a28 a2a-a30
a32-a33 a35-a36 a38-a39 a3c a3e-a42 a47-a48 a4b-a4d a59-a5c a5e a66-a74 a81-a83 a85-a8b a8d a8f-a91
a93-aa8 aaa-ab0 ab2-ab3 ab5-ab9 abc-ac5 ac7-ac9 acb-acd ad0 ae0 ae6-aef b01-b03 b05-b0c b0f-b10
b13-b28 b2a-b30 b32-b33 b36-b39 b3c-b43 b47-b48 b4b-b4d b56-b57 b5c-b5d b5f-b61 b66-b70 b82-b83
b85-b8a b8e-b90 b92-b95 b99-b9a b9c b9e-b9f ba3-ba4 ba8-baa bae-bb5 bb7-bb9 bbe-bc2 bc6-bc8 bca-bcd
bd7 be7-bf2 c01-c03 c05-c0c c0e-c10 c12-c28 c2a-c33 c35-c39 c3e-c44 c46-c48 c4a-c4d c55-c56 c60-c61
c66-c6f c82-c83 c85-c8c c8e-c90 c92-ca8 caa-cb3 cb5-cb9 cbe-cc4 cc6-cc8 cca-ccd cd5-cd6 cde ce0-ce1
ce6-cef d02-d03 d05-d0c d0e-d10 d12-d28 d2a-d39 d3e-d43 d46-d48 d4a-d4d d57 d60-d61 d66-d6f d82-d83
d85-d96 d9a-db1 db3-dbb dbd dc0-dc6 dca dcf-dd4 dd6 dd8-ddf df2-df4 e01-e3a e3f-e5b e81-e82 e84
e87-e88 e8a e8d e94-e97 e99-e9f ea1-ea3 ea5 ea7 eaa-eab ead-eb9 ebb-ebd ec0-ec4 ec6 ec8-ecd ed0-ed9
edc-edd f00-f47 f49-f6a f71-f8b f90-f97 f99-fbc fbe-fcc fcf 1000-1021 1023-1027 1029-102a 102c-1032
1036-1039 1040-1059 10a0-10c5 10d0-10f8 10fb 1100-1159 115f-11a2 11a8-11f9 1200-1206 1208-1246 1248
124a-124d 1250-1256 1258 125a-125d 1260-1286 1288 128a-128d 1290-12ae 12b0 12b2-12b5 12b8-12be 12c0
12c2-12c5 12c8-12ce 12d0-12d6 12d8-12ee 12f0-130e 1310 1312-1315 1318-131e 1320-1346 1348-135a
1361-137c 13a0-13f4 1401-1676 1681-169c 16a0-16f0 1700-170c 170e-1714 1720-1736 1740-1753 1760-176c
176e-1770 1772-1773 1780-17dc 17e0-17e9 1800-1805 1807-180a 1810-1819 1820-1877 1880-18a9 1e00-1e9b
1ea0-1ef9 1f00-1f15 1f18-1f1d 1f20-1f45 1f48-1f4d 1f50-1f57 1f59 1f5b 1f5d 1f5f-1f7d 1f80-1fb4
1fb6-1fc4 1fc6-1fd3 1fd6-1fdb 1fdd-1fef 1ff2-1ff4 1ff6-1ffe 2000-200a 2010-2027 202f-2052 2057 205f
2070-2071 2074-208e 20a0-20b1 20d0-20ea 2100-213a 213d-214b 2153-2183 2190-23ce 2400-2426 2440-244a
2460-24fe 2500-2613 2616-2617 2619-267d 2680-2689 2701-2704 2706-2709 270c-2727 2729-274b 274d
274f-2752 2756 2758-275e 2761-2794 2798-27af 27b1-27be 27d0-27eb 27f0-2aff 2e80-2e99 2e9b-2ef3
2f00-2fd5 3000-303f 3041-3096 3099-30ff 3105-312c 3131-318e 3190-31b7 31f0-321c 3220-3243 3251-327b
327f-32cb 32d0-32fe 3300-3376 337b-33dd 33e0-33fe 3400-4db5 4e00-9fa5 a000-a48c a490-a4c6 ac00-d7a3
f900-fa2d fa30-fa6a fb00-fb06 fb13-fb17 fb1d-fb36 fb38-fb3c fb3e fb40-fb41 fb43-fb44 fb46-fbb1
fbd3-fd3f fd50-fd8f fd92-fdc7 fdf0-fdfc fe20-fe23 fe30-fe46 fe49-fe52 fe54-fe66 fe68-fe6b fe70-fe74
fe76-fefc ff01-ffbe ffc2-ffc7 ffca-ffcf ffd2-ffd7 ffda-ffdc ffe0-ffe6 ffe8-ffee 10300-1031e
10320-10323 10330-1034a 10400-10425 10428-1044d 1d000-1d0f5 1d100-1d126 1d12a-1d172 1d17b-1d1dd
1d400-1d454 1d456-1d49c 1d49e-1d49f 1d4a2 1d4a5-1d4a6 1d4a9-1d4ac 1d4ae-1d4b9 1d4bb 1d4bd-1d4c0
1d4c2-1d4c3 1d4c5-1d505 1d507-1d50a 1d50d-1d514 1d516-1d51c 1d51e-1d539 1d53b-1d53e 1d540-1d544
1d546 1d54a-1d550 1d552-1d6a3 1d6a8-1d7c9 1d7ce-1d7ff 20000-2a6d6 2f800-2fa1d`;

/** Letters that have another case today, but none that IDNA folds them to. */
export const UNFOLDED = "131 4c0 10a0-10c5 13a0-13f4 2132 2183";

/** The characters that are written from right to left. */
export const RIGHT_TO_LEFT = `
5be 5c0 5c3 5d0-5f4 61b-64a 66d-66f 671-6d5 6e5-6e6 6fa-70d 710 712-72c 780-7a5 7b1 fe73`;

/** The marks and the characters of no one script that are written from left to right. */
export const LEFT_TO_RIGHT_SIGNS = `
2bb-2c1 2d0-2d1 2ee 964-965 cbf cc6 10fb 16eb-16ed 1735-1736 2336-237a 2395 3006 3031-3035 303c
30fc 3190-3191 327f 1d000-1d166 1d16a-1d172 1d183-1d184 1d18c-1d1a9 1d1ae-1d1dd`;

/** The characters of one script that have no direction of their own. */
export const NEUTRAL_IN_SCRIPT = `
2ea-2eb 375 3f6 58a 660-66c 6de 6e9 6f0-6f9 9f2-9f3 f3a-f3d 169b-169c 17db 1800-180a 2e80-2ef2
a490-a4c6`;
