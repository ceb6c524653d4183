--
-- PostgreSQL database dump
--

SET client_encoding = 'UTF8';

COPY "public"."users" ("username", "email", "date", "hash", "verified", "id", "avatar", "locked", "admin") FROM stdin;
Планинар	planinar@example.org	2021-12-01 10:00:00+00	$2b$04$HbpvKjD1FhjnwLCEXB/tyufyFZ3WkkopwcG8BdzYU2GBo1y027Oni	true	1	\N	f	t
две думи	two@example.org	2021-12-02 10:00:00+00	$2b$04$HbpvKjD1FhjnwLCEXB/tyufyFZ3WkkopwcG8BdzYU2GBo1y027Oni	true	2	\N	f	\N
waiting	waiting@example.org	2021-12-03 10:00:00+00	$2b$04$HbpvKjD1FhjnwLCEXB/tyufyFZ3WkkopwcG8BdzYU2GBo1y027Oni	8f3a1c	3	\N	f	t
nomail	not an address	2021-12-04 10:00:00+00	$2b$04$HbpvKjD1FhjnwLCEXB/tyufyFZ3WkkopwcG8BdzYU2GBo1y027Oni	true	4	\N	f	f
\.

COPY "public"."places" ("place_id", "title", "description", "visible", "placelocation", "category", "date", "city", "user_id") FROM stdin;
10	Старата чешма	Студена вода.	t	42.73,24.61	3	2022-01-01 10:00:00+00	Троян	1
11	Без автор	Каменен мост.	t	41.62,25.11	1	2022-01-02 10:00:00+00	Ардино	4
\.

COPY "public"."images" ("place_id", "url", "date", "image_id") FROM stdin;
10	https://res.cloudinary.com/demo/image/upload/v1/uploads/lost.jpg	2022-01-01 10:00:00+00	1
10	https://res.cloudinary.com/demo/image/upload/v1/uploads/kept.jpg	2022-01-01 10:00:00+00	2
\.

COPY "public"."comments" ("place_id", "user_id", "content", "date", "visible", "score", "id") FROM stdin;
10	2	Два\nреда	2022-02-01 10:00:00+00	t	0	5
10	2	Скрит	2022-02-02 10:00:00+00	f	0	6
99	2	За място, което го няма	2022-02-03 10:00:00+00	t	0	7
\.

COPY "public"."comments_replies" ("relating", "content", "user_id", "date", "visible", "score", "id") FROM stdin;
5	Благодаря	1	2022-02-04 10:00:00+00	t	-1	5
\.

COPY "public"."comments_actions" ("user_id", "comment_id", "action", "action_id") FROM stdin;
1	5	2	1
4	5	2	2
\.

COPY "public"."replies_actions" ("user_id", "reply_id", "action", "comment_id", "action_id") FROM stdin;
2	5	1	5	1
\.

COPY "public"."favoritePlaces" ("user_id", "place_id", "date", "favorite_id") FROM stdin;
1	11	2022-03-01 10:00:00+00	1
1	11	2022-03-02 10:00:00+00	2
4	11	2022-03-03 10:00:00+00	3
\.

COPY "public"."savedPlaces" ("user_id", "place_id", "date", "save_id") FROM stdin;
1	11	2022-03-01 10:00:00+00	1
\.

COPY "public"."notes" ("user_id", "place_id", "note") FROM stdin;
1	11	<p>Вземи <b>шише</b><script>alert(1)</script></p>
\.

COPY "public"."suggested_places" ("place_id", "title", "description", "placelocation", "category", "suggested_user_id", "created_user_id", "id", "city") FROM stdin;
10	Новата чешма	Студена вода.	42.73,24.61	3	2	1	1	\N
\.

COPY "public"."reported_items" ("item_id", "type", "reason", "date", "user_id", "report_id", "priority") FROM stdin;
5	reply	Грубо	Tue Mar 01 2022	2	1	3
11	place	Дубликат	2022-03-01T10:00:00.000Z	1	2	0
5	comment	Отхвърлен	2022-03-01T10:00:00.000Z	1	3	-1
\.

--
-- PostgreSQL database dump complete
--
