INSERT INTO migrations ("timestamp", name) VALUES (1797811200000, 'CreateAtlas1797811200000');
INSERT INTO continents VALUES ('EU', 'Europe');
INSERT INTO languages VALUES ('pt', 'Portuguese', 'Português');
INSERT INTO countries VALUES ('PT', 'Portugal', 'Portugal', 'EU');
INSERT INTO country_languages VALUES ('PT', 'pt');
INSERT INTO cities VALUES (1, 'Lisbon', 500000, 38.7, -9.1, true, 'PT'), (2, 'Porto', 250000, 41.1, -8.6, false, 'PT');
INSERT INTO users VALUES ('11111111-1111-4111-8111-111111111111', 'ann@example.com', 'Ann', 'scrypt:32768:gxa7uifj+Zpxizz802MHbw==:zkj5YlzNlOJ++2MEXH8fYvZfGaJX6FByMKeSPhriKY8=', false);
INSERT INTO trips VALUES ('22222222-2222-4222-8222-222222222222', 'By train', '2031-02-28', false, '2026-12-21 12:00:00.000', '11111111-1111-4111-8111-111111111111');
INSERT INTO trip_cities VALUES ('22222222-2222-4222-8222-222222222222', 2);
