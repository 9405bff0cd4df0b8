package org.mensura.jpa.internal;

import java.util.List;
import org.hibernate.boot.model.TypeContributions;
import org.hibernate.boot.model.TypeContributor;
import org.hibernate.service.ServiceRegistry;
import org.mensura.core.internal.check.Descriptions;
import org.mensura.jpa.internal.column.BuiltInClasses;
import org.mensura.jpa.internal.column.ColumnForm;

/** Tells Hibernate that each generated type is a number, wherever it is mapped or bound. */
public final class BuiltInTypes implements TypeContributor {
    /** For the service loader. */
    public BuiltInTypes() {}

    static ColumnForm defaultForm(Class<?> type) {
        return ColumnForm.of(Descriptions.withArticle(type.getSimpleName()), type, List.of(), null);
    }

    @Override
    public void contribute(TypeContributions types, ServiceRegistry services) {
        if (Settings.isEnabled(services)) {
            BuiltInClasses.all().forEach(type -> types.contributeJavaType(new QuantityJavaType(defaultForm(type))));
        }
    }
}
