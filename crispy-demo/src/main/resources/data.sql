insert into product (id, name, stock) values
    (1, 'Baguette', 50), (2, 'Croissant', 50), (3, 'Pretzel', 50), (4, 'Rye loaf', 50), (5, 'Waffle', 50);

insert into orders (customer) values ('Corner Café');

insert into order_line (order_id, position, product_id, quantity) values (1, 0, 1, 12), (1, 1, 2, 30), (1, 2, 3, 8);

insert into dish (id, version) values (1, 0);

insert into dish_names (dish_id, names_key, names) values (1, 'de', 'Apfelkuchen'), (1, 'en', 'Apple pie'), (1, 'fr', 'Tarte aux pommes');

-- Sixty people, one of each age from 19 to 78.
insert into person (name, city, age)
select array['Amara', 'Bruno', 'Chen', 'Dalia', 'Emil', 'Farah', 'Goran', 'Hana', 'Ivo', 'Juno', 'Kofi'][mod(x, 11) + 1] || ' '
           || array['Novak', 'Okafor', 'Silva', 'Tanaka', 'Weber', 'Yilmaz', 'Moreau'][mod(x, 7) + 1],
       array['Lisbon', 'Nairobi', 'Osaka', 'Tallinn', 'Toronto'][mod(x * 3, 5) + 1],
       x
from system_range(19, 78);

-- A hundred thousand customers to search.
insert into client (id, name, email)
select x,
       array['Amara', 'Bruno', 'Chen', 'Dalia', 'Emil', 'Farah', 'Goran', 'Hana', 'Ivo', 'Juno', 'Kofi'][mod(x, 11) + 1] || ' '
           || array['Novak', 'Okafor', 'Silva', 'Tanaka', 'Weber', 'Yilmaz', 'Moreau'][mod(x, 7) + 1] || ' (' || x || ')',
       'client' || x || '@example.com'
from system_range(1, 100000);
